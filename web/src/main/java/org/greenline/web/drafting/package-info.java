/** The pages that write, try and approve a draft of the manual. Calls only the guidelines module's services. */
@NullMarked
package org.greenline.web.drafting;

import org.jspecify.annotations.NullMarked;
