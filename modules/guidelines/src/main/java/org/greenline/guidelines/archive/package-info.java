/** Fills an empty installation with a manual, and writes the whole manual out as one file. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.archive;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
