/** The formats of table files. Plain functions of bytes; no database. */
@ModuleApi
@NullMarked
package org.greenline.tables.files;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
