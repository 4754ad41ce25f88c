/** An incident's radio channels and staging area, and telling its units of them. Only decides. */
@NullMarked
package org.greenline.incidents.channels;

import org.jspecify.annotations.NullMarked;
