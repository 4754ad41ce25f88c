/** What every page shares: messages beside fields, links to clauses and times in the centre's zone. */
@NullMarked
package org.greenline.web.console;

import org.jspecify.annotations.NullMarked;
