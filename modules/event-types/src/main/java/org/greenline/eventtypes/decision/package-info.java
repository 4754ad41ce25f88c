/** Decides the type of a call from its facts, by the manual's criteria and questions. No database. */
@NullMarked
package org.greenline.eventtypes.decision;

import org.jspecify.annotations.NullMarked;
