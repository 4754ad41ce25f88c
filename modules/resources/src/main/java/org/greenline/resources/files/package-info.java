/** Imports and exports agencies, stations, units, places, addresses and areas, by the rules of their forms. */
@NullMarked
package org.greenline.resources.files;

import org.jspecify.annotations.NullMarked;
