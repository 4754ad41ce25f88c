/** The county all-call and the liaisons' rosters: their pages and their routes. */
@NullMarked
package org.greenline.web.allcall;

import org.jspecify.annotations.NullMarked;
