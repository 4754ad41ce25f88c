/** The rosters as people read them: checked, with their readiness and their last change, on screen and on paper. */
@NullMarked
package org.greenline.allcall.rosters;

import org.jspecify.annotations.NullMarked;
