/** Reads premise notes and past incidents from the database, and loads the demo's sample notes. */
@NullMarked
package org.greenline.premises.storage;

import org.jspecify.annotations.NullMarked;
