/** The rules that a manual's clauses on radio identifiers hold. Data only: the radio package applies them. */
@ModuleApi
@NullMarked
package org.greenline.resources.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
