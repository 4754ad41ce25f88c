/** What the board asks a dispatcher to look at: timers that have run out, and units to offer to calls. It is worked out at each reading, and stores nothing. */
@ModuleApi
@NullMarked
package org.greenline.incidents.attention;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
