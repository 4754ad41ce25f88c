/**
 * Accounting for crews: maydays, roll calls, divisions and groups, benchmarks and an incident's name. Writes
 * only through commands.
 */
@ModuleApi
@NullMarked
package org.greenline.accountability;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
