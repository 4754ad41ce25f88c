/** What people decided on looking over the manual and the records. Only the review module writes it. */
@NullMarked
package org.greenline.schema.review;

import org.jspecify.annotations.NullMarked;
