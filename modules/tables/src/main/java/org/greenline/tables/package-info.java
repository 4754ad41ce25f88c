/**
 * Takes rows in from files and gives them out again. Knows nothing of what they mean, and writes no entity: the module
 * that owns the data implements {@link org.greenline.tables.Table}.
 */
@NullMarked
package org.greenline.tables;

import org.jspecify.annotations.NullMarked;
