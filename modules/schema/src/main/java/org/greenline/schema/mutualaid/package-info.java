/** Orders to other centres, and their refusals. Only the mutual-aid module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.mutualaid;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
