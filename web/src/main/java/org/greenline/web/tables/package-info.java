/** The pages and routes that take a centre's data in and out. */
@NullMarked
package org.greenline.web.tables;

import org.jspecify.annotations.NullMarked;
