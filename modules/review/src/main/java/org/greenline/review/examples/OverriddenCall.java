package org.greenline.review.examples;

import java.io.Serializable;
import java.time.Instant;

/** A call that a dispatcher opened as another type than the advice, with the caller's details taken out of its words. */
public record OverriddenCall(
        long incident, Instant takenAt, CallerDetails words, boolean fireSeason, String advised, String chosen)
        implements Serializable {}
