/** Run cards and the recommendation of units: plain functions of the manual and the fleet, with no database. */
@NullMarked
package org.greenline.incidents.cards;

import org.jspecify.annotations.NullMarked;
