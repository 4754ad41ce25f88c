/**
 * Help from outside the county: agencies that must be asked first, orders, and visiting units. Writes only through
 * commands.
 */
@ModuleApi
@NullMarked
package org.greenline.mutualaid;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
