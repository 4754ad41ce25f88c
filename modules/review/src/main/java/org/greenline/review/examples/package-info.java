/** Makes worked examples of calls on which a dispatcher overrode the advice. It writes only through drafts. */
@ModuleApi
@NullMarked
package org.greenline.review.examples;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
