/** Turns the bytes of a PDF, Word, Markdown or text file into lines. Knows file formats, and nothing of clauses. */
@NullMarked
package org.greenline.guidelines.importing.source;

import org.jspecify.annotations.NullMarked;
