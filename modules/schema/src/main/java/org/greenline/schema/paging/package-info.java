/** Channels, their recipients, and the outbox. Only the paging module writes them. */
@NullMarked
package org.greenline.schema.paging;

import org.jspecify.annotations.NullMarked;
