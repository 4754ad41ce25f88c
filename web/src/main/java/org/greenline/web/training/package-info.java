/** Practice on the call form, the offer of drills, and who has done them. */
@NullMarked
package org.greenline.web.training;

import org.jspecify.annotations.NullMarked;
