/** Pages and routes for identifiers, agencies, stations, units and places. Calls the resources module's boundaries. */
@NullMarked
package org.greenline.web.resources;

import org.jspecify.annotations.NullMarked;
