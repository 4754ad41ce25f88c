/** Maydays, roll calls and benchmarks. Only the accountability module writes them. */
@NullMarked
package org.greenline.schema.accountability;

import org.jspecify.annotations.NullMarked;
