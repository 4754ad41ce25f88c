/** The manual's entities. Only the guidelines module writes them. */
@NullMarked
package org.greenline.schema.guidelines;

import org.jspecify.annotations.NullMarked;
