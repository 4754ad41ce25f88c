/** What Greenline adds to the server's {@code /metrics}. Figures only, never words from a call. */
@NullMarked
package org.greenline.web.metrics;

import org.jspecify.annotations.NullMarked;
