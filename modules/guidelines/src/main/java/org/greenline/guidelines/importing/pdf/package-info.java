/** Reads a PDF into lines. Knows the format, and nothing of clauses. */
@NullMarked
package org.greenline.guidelines.importing.pdf;

import org.jspecify.annotations.NullMarked;
