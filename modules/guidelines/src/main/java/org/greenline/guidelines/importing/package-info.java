/** Brings in a document that the centre already has, as a draft. Stores only through the drafting desk. */
@NullMarked
package org.greenline.guidelines.importing;

import org.jspecify.annotations.NullMarked;
