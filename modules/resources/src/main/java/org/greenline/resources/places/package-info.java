/**
 * Reads locations out of typed text. Plain functions of known places, streets and areas; no database and no outside
 * service.
 */
@ModuleApi
@NullMarked
package org.greenline.resources.places;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
