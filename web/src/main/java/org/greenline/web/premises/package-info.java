/** The pages, fragments and routes of premise notes and earlier calls. */
@NullMarked
package org.greenline.web.premises;

import org.jspecify.annotations.NullMarked;
