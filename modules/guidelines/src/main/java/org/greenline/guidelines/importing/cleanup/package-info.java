/** Leaves out what is not a document's text: contents, page headers and footers, and signature blocks. */
@NullMarked
package org.greenline.guidelines.importing.cleanup;

import org.jspecify.annotations.NullMarked;
