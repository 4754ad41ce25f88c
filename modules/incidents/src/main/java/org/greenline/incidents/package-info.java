/**
 * Incidents from the first call to the close. Writes the incidents entities, and changes a unit's status through the
 * fleet. A command locks its incident first and units after, so that two commands never wait on each other.
 */
@ModuleApi
@NullMarked
package org.greenline.incidents;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
