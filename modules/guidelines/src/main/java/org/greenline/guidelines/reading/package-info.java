/** The published manual for those who read it: open, compare, search, acknowledge. Never shows a draft. */
@NullMarked
package org.greenline.guidelines.reading;

import org.jspecify.annotations.NullMarked;
