/** The Hospitals page, an incident's patients, and their routes. */
@NullMarked
package org.greenline.web.casualties;

import org.jspecify.annotations.NullMarked;
