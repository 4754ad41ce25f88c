/** Policy 17: which report is due, its form and its paraphrase. Plain functions of the manual. */
@ModuleApi
@NullMarked
package org.greenline.incidents.reports;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
