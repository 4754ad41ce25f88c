/** The published manual for those who read it: open, compare, search, acknowledge. Never shows a draft. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.reading;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
