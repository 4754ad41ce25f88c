package org.greenline.incidents.priorities;

import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * A level of urgency, of which 1 is the most urgent.
 *
 * @param citation absent where the manual has no such level
 */
public record Priority(int level, String name, @Nullable Citation citation) {}
