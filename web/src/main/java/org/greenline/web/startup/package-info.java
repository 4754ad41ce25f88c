/** Declares the data source to the server, and tells it whether the centre can serve. Reads no table. */
@NullMarked
package org.greenline.web.startup;

import org.jspecify.annotations.NullMarked;
