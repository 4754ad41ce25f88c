/**
 * Pages to crews and agencies. A page is written in the transaction of the command behind it, and workers send it
 * afterwards, at least once. Writes the paging entities, and never talks to a server while a transaction is open.
 */
@ModuleApi
@NullMarked
package org.greenline.paging;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
