/** Works out the drills from the published manual. */
@NullMarked
package org.greenline.training.planning;

import org.jspecify.annotations.NullMarked;
