/** What becomes of an incident after it opens: its type, its place, its notes and its close. Only decides. */
@ModuleApi
@NullMarked
package org.greenline.incidents.updates;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
