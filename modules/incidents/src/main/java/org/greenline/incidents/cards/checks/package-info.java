/** Finds faults in a manual's run cards, and tries a type on a draft. Writes nothing. */
@NullMarked
package org.greenline.incidents.cards.checks;

import org.jspecify.annotations.NullMarked;
