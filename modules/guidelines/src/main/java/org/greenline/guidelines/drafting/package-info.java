/** A revision from its first draft to its last signature. For admins, who write, and approvers, who sign. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.drafting;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
