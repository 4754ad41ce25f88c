/** Triage classes and hospitals, as rules of the manual. Plain functions of it. */
@ModuleApi
@NullMarked
package org.greenline.casualties.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
