/** The rules on maydays, roll calls and benchmarks. Plain records that read only the manual. */
@ModuleApi
@NullMarked
package org.greenline.accountability.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
