/** Finds a document's number, title, date and clauses in its lines. Knows how policies are laid out, and no file format. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.importing.outline;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
