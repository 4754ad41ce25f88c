/** Finds the centre's database and brings its tables up to date. Knows no entity. */
@ModuleApi
@NullMarked
package org.greenline.schema.database;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
