/** The commands on counts, trips and hospitals, and what a status, a report, a merge and a close do to them. They only decide. */
@ModuleApi
@NullMarked
package org.greenline.casualties.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
