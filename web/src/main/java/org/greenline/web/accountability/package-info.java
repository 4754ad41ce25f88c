/** The routes for maydays, roll calls, benchmarks and divisions, and their part of an incident's page. Calls only EJBs. */
@NullMarked
package org.greenline.web.accountability;

import org.jspecify.annotations.NullMarked;
