/** Who may do what: accounts, roles and tokens. Writes the access entities and knows no other module. */
@NullMarked
package org.greenline.access;

import org.jspecify.annotations.NullMarked;
