/** What the centre owes on an incident beyond sending units, and what its units must be told. Only decides. */
@NullMarked
package org.greenline.incidents.tasks;

import org.jspecify.annotations.NullMarked;
