/** Brings in a document that the centre already has, as a draft. Stores only through the drafting desk. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.importing;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
