/** The page and the routes of the change of shift and the centre log. */
@NullMarked
package org.greenline.web.handover;

import org.jspecify.annotations.NullMarked;
