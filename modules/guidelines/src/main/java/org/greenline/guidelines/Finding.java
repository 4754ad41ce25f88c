package org.greenline.guidelines;

import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * Something amiss in a manual.
 *
 * @param blocking a fault, which keeps a draft from review; otherwise a warning, for the approvers to weigh
 * @param citation where it is; none when it concerns a document as a whole
 */
public record Finding(
        boolean blocking, String message, @Nullable Citation citation) {

    public static Finding fault(String message, @Nullable Citation citation) {
        return new Finding(true, message, citation);
    }

    public static Finding warning(String message, @Nullable Citation citation) {
        return new Finding(false, message, citation);
    }
}
