/** One class for each way of numbering units. Plain functions of a manual. */
@NullMarked
package org.greenline.resources.radio.schemes;

import org.jspecify.annotations.NullMarked;
