/** The commands on agreements, orders and visitors. They only decide. */
@ModuleApi
@NullMarked
package org.greenline.mutualaid.commands;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
