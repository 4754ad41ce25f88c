/** How command organises an incident: its name, and its units' divisions and groups. Writes only through commands. */
@ModuleApi
@NullMarked
package org.greenline.incidents.organisation;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
