/** The manual's entities. Only the guidelines module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.guidelines;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
