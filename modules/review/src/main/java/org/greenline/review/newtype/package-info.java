/** The guided path that adds an event type. It reads past calls, and writes only through drafts. */
@ModuleApi
@NullMarked
package org.greenline.review.newtype;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
