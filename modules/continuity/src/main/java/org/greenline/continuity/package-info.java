/** What lets several nodes act as one. They share nothing but the database, and this knows nothing of dispatch. */
@ModuleApi
@NullMarked
package org.greenline.continuity;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
