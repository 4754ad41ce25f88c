/** Reads the centre log, the acknowledgements and what stands. */
@NullMarked
package org.greenline.handover.storage;

import org.jspecify.annotations.NullMarked;
