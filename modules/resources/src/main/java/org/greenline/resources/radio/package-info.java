/** Hears, decodes and speaks radio identifiers. Plain functions of a manual; no database and no container. */
@NullMarked
package org.greenline.resources.radio;

import org.jspecify.annotations.NullMarked;
