/** What nodes tell each other through the database. Written by the continuity module alone. */
@ModuleApi
@NullMarked
package org.greenline.schema.continuity;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
