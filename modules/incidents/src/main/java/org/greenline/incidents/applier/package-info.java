/** Runs commands against the database: the locks, the snapshot, and the storing of a decision. Nothing else writes. */
@NullMarked
package org.greenline.incidents.applier;

import org.jspecify.annotations.NullMarked;
