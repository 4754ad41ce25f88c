package org.greenline.eventtypes;

import java.io.Serializable;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/**
 * An event type that may fit the call.
 *
 * @param citation the clause that decides, which for a cross-rule is not the type's own
 * @param stated whether the call says so outright; else the type is only possible
 * @param guess whether it rests only on signs, or on a criterion too light to be a firm fit
 */
public record Candidate(EventCode code, String name, String reason, Citation citation, boolean stated, boolean guess)
        implements Serializable {

    public Candidate(EventCode code, String name, String reason, Citation citation) {
        this(code, name, reason, citation, false, false);
    }
}
