/** How revisions are stored, hashed and audited, and the rule kinds that they may hold. */
@NullMarked
package org.greenline.guidelines.storage;

import org.jspecify.annotations.NullMarked;
