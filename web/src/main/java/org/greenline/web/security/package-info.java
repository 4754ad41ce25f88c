/**
 * What stands before every page and route: who is calling, whether a form came from our own page, the security headers
 * and the error pages. What a role may do is for the EJBs to say.
 */
@NullMarked
package org.greenline.web.security;

import org.jspecify.annotations.NullMarked;
