/** The commands of the centre log and the handover. They only decide, and lock nothing. */
@ModuleApi
@NullMarked
package org.greenline.handover.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
