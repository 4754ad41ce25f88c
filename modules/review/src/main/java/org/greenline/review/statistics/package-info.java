/** A period's incidents in figures, none of which tells of a caller or a place. */
@ModuleApi
@NullMarked
package org.greenline.review.statistics;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
