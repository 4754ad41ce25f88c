/** Who changed what, read back from Envers. Each module says how its own entities read, through {@link org.greenline.access.audit.AuditedArea}. */
@ModuleApi
@NullMarked
package org.greenline.access.audit;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
