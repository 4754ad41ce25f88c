/** Where an admin sets up channels and lists their recipients. A secret goes in here and never comes back out. */
@ModuleApi
@NullMarked
package org.greenline.paging.setup;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
