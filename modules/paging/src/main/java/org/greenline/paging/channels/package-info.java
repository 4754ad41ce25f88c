/** Words a page for each medium and hands it to a server. Plain classes, which know nothing of the database. */
@NullMarked
package org.greenline.paging.channels;

import org.jspecify.annotations.NullMarked;
