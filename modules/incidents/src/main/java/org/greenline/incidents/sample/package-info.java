/** The past incidents that a demonstration starts with. Writes them only for the sample fleet, into an empty log. */
@NullMarked
package org.greenline.incidents.sample;

import org.jspecify.annotations.NullMarked;
