/** What a draft would have done to the calls already taken. Reads incidents without locking them. */
@NullMarked
package org.greenline.review.impact;

import org.jspecify.annotations.NullMarked;
