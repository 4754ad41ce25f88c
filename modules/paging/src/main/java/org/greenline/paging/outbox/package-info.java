/** Stores each page with a delivery for each of its recipients, in the caller's transaction. Sends nothing. */
@NullMarked
package org.greenline.paging.outbox;

import org.jspecify.annotations.NullMarked;
