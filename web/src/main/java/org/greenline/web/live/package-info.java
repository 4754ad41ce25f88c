/** Tells every console that something changed. Carries ids alone: a screen reads the change as its own user. */
@NullMarked
package org.greenline.web.live;

import org.jspecify.annotations.NullMarked;
