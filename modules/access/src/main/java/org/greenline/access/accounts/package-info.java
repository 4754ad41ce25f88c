/** Finds and adds accounts, local ones and those of an identity provider. Has no role check. */
@NullMarked
package org.greenline.access.accounts;

import org.jspecify.annotations.NullMarked;
