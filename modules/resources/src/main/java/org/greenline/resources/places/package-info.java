/**
 * Reads locations out of typed text. Plain functions of known places, streets and areas; no database and no outside
 * service.
 */
@NullMarked
package org.greenline.resources.places;

import org.jspecify.annotations.NullMarked;
