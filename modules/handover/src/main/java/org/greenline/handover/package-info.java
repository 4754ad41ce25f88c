/**
 * The change of shift, and the centre log: the lines of the log that belong to no incident. Reads the board, the
 * requests and the all-calls. Writes only acknowledgements and those lines.
 */
@ModuleApi
@NullMarked
package org.greenline.handover;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
