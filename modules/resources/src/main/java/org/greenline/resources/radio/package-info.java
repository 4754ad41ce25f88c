/** Reads, decodes and speaks radio identifiers. Plain functions of a manual; no database and no container. */
@ModuleApi
@NullMarked
package org.greenline.resources.radio;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
