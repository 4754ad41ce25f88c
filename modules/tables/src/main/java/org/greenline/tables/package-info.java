/**
 * Takes rows in from files and gives them out again. Knows nothing of what they mean, and writes no entity: the module
 * that owns the data implements {@link org.greenline.tables.Table}.
 */
@ModuleApi
@NullMarked
package org.greenline.tables;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
