/** Past incidents: finding them, and printing their record and ICS forms. Only reads. */
@ModuleApi
@NullMarked
package org.greenline.review.records;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
