/** Reads all-calls, and the fleet station by station, from the database. Writes nothing. */
@NullMarked
package org.greenline.allcall.storage;

import org.jspecify.annotations.NullMarked;
