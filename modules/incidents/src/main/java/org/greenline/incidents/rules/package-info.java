/** This module's kinds of rule, and the one that ties a radio act to its clause. Data only. */
@ModuleApi
@NullMarked
package org.greenline.incidents.rules;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
