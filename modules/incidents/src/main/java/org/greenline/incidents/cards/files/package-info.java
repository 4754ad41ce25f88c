/** Imports run cards from a file into a draft, and exports them. */
@NullMarked
package org.greenline.incidents.cards.files;

import org.jspecify.annotations.NullMarked;
