/** What the registers and the fleet share: units' names, crews and locks, and the reading and writing of rows. */
@NullMarked
package org.greenline.resources.fleet;

import org.jspecify.annotations.NullMarked;
