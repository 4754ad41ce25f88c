/** Hands a printed revision to the browser. */
@NullMarked
package org.greenline.web.printing;

import org.jspecify.annotations.NullMarked;
