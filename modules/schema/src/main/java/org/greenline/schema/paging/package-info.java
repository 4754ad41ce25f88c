/** Channels, their recipients, and the outbox. Only the paging module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.paging;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
