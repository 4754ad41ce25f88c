/** What every uploaded file goes through: its limits, its character set and, for Office files, its archive. */
@ModuleApi
@NullMarked
package org.greenline.guidelines.uploads;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
