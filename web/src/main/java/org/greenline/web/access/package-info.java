/** Signing in and out, and the pages and routes for passwords, accounts and API tokens. */
@NullMarked
package org.greenline.web.access;

import org.jspecify.annotations.NullMarked;
