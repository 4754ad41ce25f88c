/** Sign-in through an OpenID Connect provider. It says who someone is, and touches no account. */
@ModuleApi
@NullMarked
package org.greenline.access.provider;

import org.greenline.kernel.ModuleApi;
import org.jspecify.annotations.NullMarked;
