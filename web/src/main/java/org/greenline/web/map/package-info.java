/** What the map on the consoles reads. It gathers from several modules, and changes nothing. */
@NullMarked
package org.greenline.web.map;

import org.jspecify.annotations.NullMarked;
