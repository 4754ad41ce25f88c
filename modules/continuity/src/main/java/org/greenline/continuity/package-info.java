/** What lets several nodes act as one. They share nothing but the database, and this knows nothing of dispatch. */
@NullMarked
package org.greenline.continuity;

import org.jspecify.annotations.NullMarked;
