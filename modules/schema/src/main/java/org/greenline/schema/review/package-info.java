/** What people decided on looking over the manual and the records. Only the review module writes it. */
@ModuleApi
@NullMarked
package org.greenline.schema.review;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
