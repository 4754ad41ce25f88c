/** Backups, in one format for both databases. Plain JDBC, so that the launcher can run it with no server. */
@NullMarked
package org.greenline.continuity.backup;

import org.jspecify.annotations.NullMarked;
