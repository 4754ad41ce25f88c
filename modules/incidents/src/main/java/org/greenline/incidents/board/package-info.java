/** An incident as it is read: one model, cached by the incident's version. Writes nothing. */
@NullMarked
package org.greenline.incidents.board;

import org.jspecify.annotations.NullMarked;
