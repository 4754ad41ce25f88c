/**
 * The fleet and the places it covers, as the other modules and the pages see them. Writes the resources entities, and
 * takes every number range, word and kind from the manual in force.
 */
@ModuleApi
@NullMarked
package org.greenline.resources;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
