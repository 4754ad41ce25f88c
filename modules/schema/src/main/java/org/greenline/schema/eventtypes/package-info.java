/** The fire season log. Written only by the event-types module. */
@NullMarked
package org.greenline.schema.eventtypes;

import org.jspecify.annotations.NullMarked;
