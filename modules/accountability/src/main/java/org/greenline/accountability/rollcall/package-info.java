/** Roll calls (PAR) and their timers. Writes only through commands. */
@ModuleApi
@NullMarked
package org.greenline.accountability.rollcall;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
