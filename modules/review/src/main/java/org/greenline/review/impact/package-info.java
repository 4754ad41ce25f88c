/** What a draft would have done to the calls already taken. Reads incidents without locking them. */
@ModuleApi
@NullMarked
package org.greenline.review.impact;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
