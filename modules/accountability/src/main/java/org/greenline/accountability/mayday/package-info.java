/** Calling and ending a mayday. Writes only through commands. */
@ModuleApi
@NullMarked
package org.greenline.accountability.mayday;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
