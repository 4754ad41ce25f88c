/** The call form, the board, the incident page, the command line and the incident routes. */
@NullMarked
package org.greenline.web.incidents;

import org.jspecify.annotations.NullMarked;
