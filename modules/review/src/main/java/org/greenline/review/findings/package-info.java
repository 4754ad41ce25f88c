/** The manual check as people work through it. The analysis is each module's own; this keeps what was accepted. */
@ModuleApi
@NullMarked
package org.greenline.review.findings;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
