/** Looks over the manual and the incidents. Reads any module's rows, and writes only its own. */
@NullMarked
package org.greenline.review;

import org.jspecify.annotations.NullMarked;
