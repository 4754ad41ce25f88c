/** The page and the route for importing a document. */
@NullMarked
package org.greenline.web.importing;

import org.jspecify.annotations.NullMarked;
