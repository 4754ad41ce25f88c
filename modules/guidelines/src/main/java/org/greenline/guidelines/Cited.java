package org.greenline.guidelines;

import org.greenline.kernel.Citation;

/** A rule with the clause that holds it. */
public record Cited<T>(T rule, Citation citation) {}
