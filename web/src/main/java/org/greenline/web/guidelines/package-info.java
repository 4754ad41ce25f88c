/** The manual's pages and routes: reading, comparing, drafting and approving. Calls the guidelines boundaries only. */
@NullMarked
package org.greenline.web.guidelines;

import org.jspecify.annotations.NullMarked;
