/** Agencies, their stations and units, and known places. Only the resources module writes them. */
@ModuleApi
@NullMarked
package org.greenline.schema.resources;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
