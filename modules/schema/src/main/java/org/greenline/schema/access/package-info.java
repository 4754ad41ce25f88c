/** Accounts and what proves them. Only the access module writes these, and no secret is kept in the clear. */
@NullMarked
package org.greenline.schema.access;

import org.jspecify.annotations.NullMarked;
