/** Prints a revision as a PDF, and gives other modules the PDF renderer and the CSV writer. Fetches nothing. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.printing;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
