/** The rosters as people read them: checked, with their readiness and their last change, on screen and on paper. */
@ModuleApi
@NullMarked
package org.greenline.allcall.rosters;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
