/**
 * Premise notes, and earlier calls at an address. Writes the notes, and reaches incidents only through commands. Of a
 * note's words, only a hazard's go into a task, a page or a log.
 */
@ModuleApi
@NullMarked
package org.greenline.premises;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
