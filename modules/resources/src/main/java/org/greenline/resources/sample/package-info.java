/** The sample fleet and places that a demonstration starts with. Writes them only into an empty fleet. */
@NullMarked
package org.greenline.resources.sample;

import org.jspecify.annotations.NullMarked;
