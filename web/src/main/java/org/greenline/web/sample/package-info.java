/** The offer of a sample shift, on the pages where a newcomer to a demonstration lands. */
@NullMarked
package org.greenline.web.sample;

import org.jspecify.annotations.NullMarked;
