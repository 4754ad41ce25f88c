/** The rules that a manual's clauses on radio identifiers hold. Data only: the radio package applies them. */
@NullMarked
package org.greenline.resources.rules;

import org.jspecify.annotations.NullMarked;
