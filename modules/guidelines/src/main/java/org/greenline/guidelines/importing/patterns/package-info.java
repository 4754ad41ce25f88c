/** Recognises clause numbers, dates, labels and kinds of line. Plain functions of text. */
@NullMarked
package org.greenline.guidelines.importing.patterns;

import org.jspecify.annotations.NullMarked;
