/** Calls: the advice on one, and recording it as a new incident or on an open one. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.incidents.intake;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
