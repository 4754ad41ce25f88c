/**
 * Prints a revision as a PDF in the centre's form, and lends other modules its press and its CSV writer. Reads through
 * the reading and proof rooms, and fetches nothing.
 */
@NullMarked
package org.greenline.guidelines.printing;

import org.jspecify.annotations.NullMarked;
