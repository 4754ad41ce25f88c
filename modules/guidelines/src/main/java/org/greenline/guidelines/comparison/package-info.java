/** What differs between two editions: clause by clause, rule by rule and word by word. Plain functions of editions. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.comparison;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
