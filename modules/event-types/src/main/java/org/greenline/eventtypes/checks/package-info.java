/** Finds faults in a manual's event-type rules, and tries a call on a draft. Plain functions of a manual. */
@NullMarked
package org.greenline.eventtypes.checks;

import org.jspecify.annotations.NullMarked;
