/**
 * The lines of an imported file, whatever its format, and the reading of text and Markdown. Knows nothing of clauses.
 */
@NullMarked
package org.greenline.guidelines.importing.source;

import org.jspecify.annotations.NullMarked;
