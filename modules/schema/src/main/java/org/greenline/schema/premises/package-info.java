/** Notes at addresses and known places. Only the premises module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.premises;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
