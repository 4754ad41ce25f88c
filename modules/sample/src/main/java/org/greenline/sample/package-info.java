/** The sample shift that a demonstration offers. Writes no row itself: it gives the commands that a dispatcher would. */
@ModuleApi
@NullMarked
package org.greenline.sample;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
