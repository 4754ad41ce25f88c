/** Which unit is on which incident: sending units, their statuses, and their release. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.incidents.dispatch;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
