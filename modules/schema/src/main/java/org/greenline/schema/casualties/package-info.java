/** Patient counts, transports and what hospitals have said. Only the casualties module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.casualties;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
