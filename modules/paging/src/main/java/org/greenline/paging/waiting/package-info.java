/** Judges a page that has not gone by what is true now: whether it still holds, for which units, and for whom. */
@NullMarked
package org.greenline.paging.waiting;

import org.jspecify.annotations.NullMarked;
