/** Works out one broadcast before it is sent: whom it calls, and in what words. Stores nothing. */
@NullMarked
package org.greenline.allcall.planning;

import org.jspecify.annotations.NullMarked;
