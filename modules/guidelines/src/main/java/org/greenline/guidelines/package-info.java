/**
 * The manual: documents, their revisions, and the clauses that hold wording and rules together. Writes the guidelines
 * entities. Stores and describes the rules of the modules below it, but knows nothing of their meaning.
 */
@ModuleApi
@NullMarked
package org.greenline.guidelines;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
