/** The points that an incident reaches, such as "under control". Writes only through commands. */
@ModuleApi
@NullMarked
package org.greenline.accountability.benchmarks;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
