package org.greenline.guidelines.reading;

import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Standing;

/** A published edition and where it stands now. */
public record Listing(Edition edition, Standing standing) {}
