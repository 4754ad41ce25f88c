/** Reading numbers of patients from words, and the arithmetic of an incident's count. Plain functions. */
@ModuleApi
@NullMarked
package org.greenline.casualties.counts;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
