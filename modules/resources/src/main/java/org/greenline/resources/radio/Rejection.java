package org.greenline.resources.radio;

import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * Why a text is not an identifier.
 *
 * @param citation the clause that it comes closest to; null when it resembles none
 */
public record Rejection(String reason, @Nullable Citation citation) implements Reading {}
