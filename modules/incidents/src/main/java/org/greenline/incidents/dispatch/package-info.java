/** Which unit is on which incident: sending units, their statuses, and their release. Only decides. */
@NullMarked
package org.greenline.incidents.dispatch;

import org.jspecify.annotations.NullMarked;
