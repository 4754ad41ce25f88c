/** Encrypts the channels' secrets under a key that is kept outside the database. */
@NullMarked
package org.greenline.paging.vault;

import org.jspecify.annotations.NullMarked;
