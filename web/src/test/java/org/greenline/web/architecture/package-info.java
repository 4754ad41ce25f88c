/** The rules of the layout, checked against the compiled classes of every module in the WAR. */
@NullMarked
package org.greenline.web.architecture;

import org.jspecify.annotations.NullMarked;
