/** Sign-in through an OpenID Connect provider. It says who someone is, and touches no account. */
@NullMarked
package org.greenline.access.provider;

import org.jspecify.annotations.NullMarked;
