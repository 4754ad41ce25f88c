/** All-calls, their broadcasts and their slots. Only the all-call module writes them, under the incident's lock. */
@ModuleApi
@NullMarked
package org.greenline.schema.allcall;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
