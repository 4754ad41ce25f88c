/**
 * Requests from the field for more units and for law enforcement. Writes the escalation entities, under the lock of
 * their incident, and sends units through the incidents module.
 */
@NullMarked
package org.greenline.escalation;

import org.jspecify.annotations.NullMarked;
