/** Reads a request as the field words it. Plain functions of the text and the manual. */
@NullMarked
package org.greenline.escalation.parsing;

import org.jspecify.annotations.NullMarked;
