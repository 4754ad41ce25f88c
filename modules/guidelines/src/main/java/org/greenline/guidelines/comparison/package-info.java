/** What differs between two editions: clause by clause, rule by rule and word by word. Plain functions of editions. */
@NullMarked
package org.greenline.guidelines.comparison;

import org.jspecify.annotations.NullMarked;
