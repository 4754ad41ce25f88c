/** Finds faults in a manual's identifier rules, and tries an identifier on a draft. Writes nothing. */
@NullMarked
package org.greenline.resources.checks;

import org.jspecify.annotations.NullMarked;
