/** Words a page for each medium and hands it to a server. Plain classes, which know nothing of the database. */
@ModuleApi
@NullMarked
package org.greenline.paging.channels;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
