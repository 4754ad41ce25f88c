/**
 * Requests from the field for more units and for law enforcement. Writes the escalation entities, under the lock of
 * their incident, and sends units through the incidents module.
 */
@ModuleApi
@NullMarked
package org.greenline.escalation;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
