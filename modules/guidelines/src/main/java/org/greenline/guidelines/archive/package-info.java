/** Fills an empty installation with a manual, and writes the whole manual out as one file. */
@NullMarked
package org.greenline.guidelines.archive;

import org.jspecify.annotations.NullMarked;
