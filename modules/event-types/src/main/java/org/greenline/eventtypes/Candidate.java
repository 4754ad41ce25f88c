package org.greenline.eventtypes;

import java.io.Serializable;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/**
 * An event type that may fit the call.
 *
 * @param citation the clause that decides, which for a cross-rule is not the type's own
 */
public record Candidate(EventCode code, String name, String reason, Citation citation) implements Serializable {}
