/** The inbox, the state of deliveries, and the admin's channels, as pages and as routes. */
@NullMarked
package org.greenline.web.paging;

import org.jspecify.annotations.NullMarked;
