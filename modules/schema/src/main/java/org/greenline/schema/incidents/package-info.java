/** Incidents with their calls, assignments, tasks and log. Only the incidents module writes them. */
@NullMarked
package org.greenline.schema.incidents;

import org.jspecify.annotations.NullMarked;
