/** Tells whether two typed locations are one premises. Plain functions of the known places. */
@NullMarked
package org.greenline.premises.matching;

import org.jspecify.annotations.NullMarked;
