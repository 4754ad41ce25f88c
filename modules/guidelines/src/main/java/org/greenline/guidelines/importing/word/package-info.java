/** Reads a Word file into lines. Knows the format, and nothing of clauses. */
@NullMarked
package org.greenline.guidelines.importing.word;

import org.jspecify.annotations.NullMarked;
