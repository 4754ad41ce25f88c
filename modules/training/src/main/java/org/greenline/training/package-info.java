/** Drills: practice calls on what a revision changes. Reads the manual and the fleet, and writes only its own answers. */
@ModuleApi
@NullMarked
package org.greenline.training;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
