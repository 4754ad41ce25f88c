/** A revision from its first draft to its last signature. For admins, who write, and approvers, who sign. */
@NullMarked
package org.greenline.guidelines.drafting;

import org.jspecify.annotations.NullMarked;
