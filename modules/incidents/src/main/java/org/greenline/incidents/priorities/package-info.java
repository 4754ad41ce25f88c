/** How urgent a call is: the manual's levels, and the dispatcher's override. */
@ModuleApi
@NullMarked
package org.greenline.incidents.priorities;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
