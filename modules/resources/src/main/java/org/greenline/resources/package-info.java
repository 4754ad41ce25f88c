/**
 * The fleet and the ground it covers, as the other modules and the pages see them. Writes the resources entities, and
 * takes every number range, word and kind from the manual in force.
 */
@NullMarked
package org.greenline.resources;

import org.jspecify.annotations.NullMarked;
