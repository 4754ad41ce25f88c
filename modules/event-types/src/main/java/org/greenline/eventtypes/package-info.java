/**
 * Event types: the catalogue, advice on a caller's words, and the fire season. Reads its rules from the manual and
 * writes only the fire season log. Knows nothing of incidents or units.
 */
@ModuleApi
@NullMarked
package org.greenline.eventtypes;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
