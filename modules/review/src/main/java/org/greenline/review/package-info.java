/** Looks over the manual and the incidents. Reads any module's rows, and writes only its own. */
@ModuleApi
@NullMarked
package org.greenline.review;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
