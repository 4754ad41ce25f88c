/** The all-call's rules as the manual keeps them, and what they compile to. Plain functions of a manual. */
@ModuleApi
@NullMarked
package org.greenline.allcall.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
