/** Acknowledged changes of shift. Only the handover module reads or writes them. */
@NullMarked
package org.greenline.schema.handover;

import org.jspecify.annotations.NullMarked;
