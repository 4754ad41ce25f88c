/** The commands on premise notes, and the tasks that a hazard raises. They only decide. */
@ModuleApi
@NullMarked
package org.greenline.premises.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
