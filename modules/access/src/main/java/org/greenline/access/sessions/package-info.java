/** Stores console sign-ins and API tokens, and deletes those that have expired. Has no role check. */
@NullMarked
package org.greenline.access.sessions;

import org.jspecify.annotations.NullMarked;
