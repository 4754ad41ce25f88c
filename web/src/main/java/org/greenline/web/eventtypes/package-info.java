/** Pages and routes for the event types, advice and the fire season. Calls only that module's desks. */
@NullMarked
package org.greenline.web.eventtypes;

import org.jspecify.annotations.NullMarked;
