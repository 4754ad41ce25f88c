/** The pages and routes that read, compare and search the manual. Calls only the guidelines module's services. */
@NullMarked
package org.greenline.web.guidelines;

import org.jspecify.annotations.NullMarked;
