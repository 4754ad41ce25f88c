/** Requests from the field: their forms on the incident's page, and their routes. */
@NullMarked
package org.greenline.web.escalation;

import org.jspecify.annotations.NullMarked;
