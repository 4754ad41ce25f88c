/** Hashes and checks passwords, and slows the guessing of them. Has no role check. */
@NullMarked
package org.greenline.access.passwords;

import org.jspecify.annotations.NullMarked;
