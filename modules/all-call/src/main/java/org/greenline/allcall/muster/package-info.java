/** Who goes on an all-call, who could fill a gap, and what is left behind. Plain functions of the rules and the fleet. */
@ModuleApi
@NullMarked
package org.greenline.allcall.muster;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
