/** What the centre owes on an incident beyond sending units, and what its units must be told. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.incidents.tasks;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
