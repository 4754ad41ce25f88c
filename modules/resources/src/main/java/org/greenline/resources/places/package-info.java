/** Reads locations out of typed text. Plain functions of a list of known places; no database and no outside service. */
@NullMarked
package org.greenline.resources.places;

import org.jspecify.annotations.NullMarked;
