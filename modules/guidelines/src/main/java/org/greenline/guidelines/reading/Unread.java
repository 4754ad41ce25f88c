package org.greenline.guidelines.reading;

import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Standing;

/**
 * A revision that the caller has yet to acknowledge.
 *
 * @param lastRead the latest earlier revision that they acknowledged, or 0
 */
public record Unread(Edition edition, Standing standing, int lastRead) {}
