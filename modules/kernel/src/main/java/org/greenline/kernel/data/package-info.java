/** Reads JSON and YAML into records, strictly, with errors that name the field. */
@NullMarked
package org.greenline.kernel.data;

import org.jspecify.annotations.NullMarked;
