/** Agencies, their stations and units, and known places. Only the resources module writes them. */
@NullMarked
package org.greenline.schema.resources;

import org.jspecify.annotations.NullMarked;
