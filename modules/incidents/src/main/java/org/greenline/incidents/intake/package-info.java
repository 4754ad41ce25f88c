/** Calls: the advice on one, and recording it as a new incident or on an open one. Only decides. */
@NullMarked
package org.greenline.incidents.intake;

import org.jspecify.annotations.NullMarked;
