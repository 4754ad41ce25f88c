/**
 * The county all-call, from the request to the stand-down. Writes the all-call entities under the lock of their
 * incident, and holds units through the incidents module. Reads no caller's words, so nothing here can pass them on.
 */
@ModuleApi
@NullMarked
package org.greenline.allcall;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
