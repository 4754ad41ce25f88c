/** A period's incidents in figures, none of which tells of a caller or a place. */
@NullMarked
package org.greenline.review.statistics;

import org.jspecify.annotations.NullMarked;
