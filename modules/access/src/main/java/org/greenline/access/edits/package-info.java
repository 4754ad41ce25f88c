/** Stops a form that was filled earlier from undoing what someone else has saved since. Touches no database. */
@ModuleApi
@NullMarked
package org.greenline.access.edits;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
