/** Finds the centre's database and brings its tables up to date. Knows no entity. */
@NullMarked
package org.greenline.schema.database;

import org.jspecify.annotations.NullMarked;
