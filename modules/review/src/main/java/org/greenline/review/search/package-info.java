/** What a search's words mean, and whether an incident's texts hold them. Plain rules: it touches no database. */
@ModuleApi
@NullMarked
package org.greenline.review.search;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
