/** Encrypts the channels' secrets under a key that is kept outside the database. */
@NullMarked
package org.greenline.paging.secrets;

import org.jspecify.annotations.NullMarked;
