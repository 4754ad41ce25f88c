/** Reads JSON and YAML into records, strictly, with errors that name the field. Makes the digests of stored data. */
@ModuleApi
@NullMarked
package org.greenline.kernel.data;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
