/** Who changed what, read back from Envers. Each module says how its own entities read, through {@link org.greenline.access.audit.AuditedArea}. */
@NullMarked
package org.greenline.access.audit;

import org.jspecify.annotations.NullMarked;
