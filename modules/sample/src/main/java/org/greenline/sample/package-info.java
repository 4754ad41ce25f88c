/** The sample shift that a demonstration offers. Writes no row itself: it gives the commands that a dispatcher would. */
@NullMarked
package org.greenline.sample;

import org.jspecify.annotations.NullMarked;
