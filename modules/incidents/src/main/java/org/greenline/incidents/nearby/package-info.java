/** What is already going on around a call: plain functions of the manual and the open incidents. */
@NullMarked
package org.greenline.incidents.nearby;

import org.jspecify.annotations.NullMarked;
