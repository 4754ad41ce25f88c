/** An incident's radio channels and staging area, and telling its units of them. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.incidents.channels;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
