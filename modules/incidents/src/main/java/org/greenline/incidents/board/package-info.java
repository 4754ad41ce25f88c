/** An incident as it is read: one model, cached by the incident's version. Writes nothing. */
@ModuleApi
@NullMarked
package org.greenline.incidents.board;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
