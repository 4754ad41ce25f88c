/** The consoles' WebSocket: tells them what changed, and sends staff the board. Changes nothing. */
@NullMarked
package org.greenline.web.live;

import org.jspecify.annotations.NullMarked;
