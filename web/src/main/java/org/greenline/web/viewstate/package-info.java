/**
 * Keeps each open screen's Faces state and {@code @ViewScoped} beans in the database instead of the HTTP session, so
 * that they survive other tabs, a new sign-in, a restart and a change of node. A page does nothing to take part.
 */
@NullMarked
package org.greenline.web.viewstate;

import org.jspecify.annotations.NullMarked;
