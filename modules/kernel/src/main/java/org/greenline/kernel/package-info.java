/** Values, refusals and the clock that every module shares. Depends on no other module and holds no policy rule. */
@ModuleApi
@NullMarked
package org.greenline.kernel;

import org.jspecify.annotations.NullMarked;
