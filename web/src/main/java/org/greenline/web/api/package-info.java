/** What every REST route shares: JSON bodies, problem documents, limits and idempotency keys. Holds no route. */
@NullMarked
package org.greenline.web.api;

import org.jspecify.annotations.NullMarked;
