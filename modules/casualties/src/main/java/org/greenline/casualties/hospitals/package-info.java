/** What each hospital can take now: its last word, and the patients sent to it since. Only reads. */
@ModuleApi
@NullMarked
package org.greenline.casualties.hospitals;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
