/** The manual check as people work through it. The analysis is each module's own; this keeps what was accepted. */
@NullMarked
package org.greenline.review.findings;

import org.jspecify.annotations.NullMarked;
