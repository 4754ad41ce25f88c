/**
 * The outbox. A page is written in the transaction of the command behind it, and workers carry it out afterwards, at
 * least once. Writes the paging entities, and never talks to a channel while a transaction is open.
 */
@NullMarked
package org.greenline.paging;

import org.jspecify.annotations.NullMarked;
