/** The rules of Policy 18.1 to 18.8, as the manual stores them. */
@ModuleApi
@NullMarked
package org.greenline.escalation.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
