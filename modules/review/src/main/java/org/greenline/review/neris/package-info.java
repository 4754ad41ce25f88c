/** Closed incidents in the fields of the NERIS dispatch module, by a mapping that the manual holds. Sends nothing. */
@ModuleApi
@NullMarked
package org.greenline.review.neris;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
