/** What nodes tell each other through the database. Written by the continuity module alone. */
@NullMarked
package org.greenline.schema.continuity;

import org.jspecify.annotations.NullMarked;
