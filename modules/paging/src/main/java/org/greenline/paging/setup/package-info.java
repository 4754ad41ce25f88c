/** Where an admin sets up channels and lists their recipients. A stored secret never comes back out. */
@ModuleApi
@NullMarked
package org.greenline.paging.setup;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
