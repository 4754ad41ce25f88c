/** What is already going on around a call: plain functions of the manual and the open incidents. */
@ModuleApi
@NullMarked
package org.greenline.incidents.nearby;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
