/** Lays one set of changes to a document over another, and finds where they clash. Plain functions; touches no storage. */
@NullMarked
package org.greenline.guidelines.merging;

import org.jspecify.annotations.NullMarked;
