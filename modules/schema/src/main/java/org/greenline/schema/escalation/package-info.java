/** Requests from the field. Only the escalation module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.escalation;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
