/** Pages and routes for looking back and ahead: the manual check, the impact preview, records and statistics. */
@NullMarked
package org.greenline.web.review;

import org.jspecify.annotations.NullMarked;
