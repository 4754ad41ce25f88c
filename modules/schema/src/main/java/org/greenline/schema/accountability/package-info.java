/** Maydays, roll calls and benchmarks. Only the accountability module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.accountability;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
