/** The formats of table files. Plain functions of bytes; no database. */
@NullMarked
package org.greenline.tables.files;

import org.jspecify.annotations.NullMarked;
