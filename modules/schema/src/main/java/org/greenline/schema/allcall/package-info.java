/** All-calls, their broadcasts and their slots. Only the all-call module writes them, under the incident's lock. */
@NullMarked
package org.greenline.schema.allcall;

import org.jspecify.annotations.NullMarked;
