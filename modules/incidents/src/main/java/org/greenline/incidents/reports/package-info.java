/** Policy 17: which report is due, its form and its paraphrase. Plain functions of the manual. */
@NullMarked
package org.greenline.incidents.reports;

import org.jspecify.annotations.NullMarked;
