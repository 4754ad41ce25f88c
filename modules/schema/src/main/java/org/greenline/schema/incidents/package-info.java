/** Incidents with their calls, assignments, tasks and log. Only the incidents module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.incidents;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
