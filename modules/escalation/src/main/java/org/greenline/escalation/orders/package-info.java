/** Turns a request into the units that the manual gives it. Plain functions of the manual. */
@NullMarked
package org.greenline.escalation.orders;

import org.jspecify.annotations.NullMarked;
