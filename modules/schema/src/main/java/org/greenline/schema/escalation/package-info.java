/** Requests from the field. Only the escalation module writes them. */
@NullMarked
package org.greenline.schema.escalation;

import org.jspecify.annotations.NullMarked;
