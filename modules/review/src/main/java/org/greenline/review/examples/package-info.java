/**
 * Counts the calls on which a dispatcher overrode the advice, and drafts words and worked examples from them.
 * It writes only through drafts.
 */
@ModuleApi
@NullMarked
package org.greenline.review.examples;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
