/** Time limits that every module's tests load as services. Nothing here is part of the product. */
@NullMarked
package org.greenline.testlimits;

import org.jspecify.annotations.NullMarked;
