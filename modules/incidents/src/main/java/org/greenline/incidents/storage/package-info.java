/** The applier's side of the database: reads snapshots, and stores decisions. Nothing else writes an incident. */
@NullMarked
package org.greenline.incidents.storage;

import org.jspecify.annotations.NullMarked;
