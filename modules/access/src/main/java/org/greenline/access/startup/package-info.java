/**
 * Runs at each start, before the first request: tells every module to load what it lacks, and makes the first accounts.
 */
@NullMarked
package org.greenline.access.startup;

import org.jspecify.annotations.NullMarked;
