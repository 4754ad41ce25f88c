/** Who may do what: accounts, roles and tokens. Writes the access entities and knows no other module. */
@ModuleApi
@NullMarked
package org.greenline.access;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
