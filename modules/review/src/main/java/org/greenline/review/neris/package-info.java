/** Closed incidents as payloads for the NERIS API and in its dispatch schema, by the manual's mapping. Sends nothing. */
@ModuleApi
@NullMarked
package org.greenline.review.neris;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
