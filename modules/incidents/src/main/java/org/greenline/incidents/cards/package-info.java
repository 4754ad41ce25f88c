/** Run cards and the recommendation of units: plain functions of the manual and the fleet, with no database. */
@ModuleApi
@NullMarked
package org.greenline.incidents.cards;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
