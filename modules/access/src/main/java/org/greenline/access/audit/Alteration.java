package org.greenline.access.audit;

import java.time.Instant;
import java.util.List;
import org.greenline.access.audit.Facts.Difference;

/**
 * What one person changed in one go.
 *
 * @param more how many things changed besides those listed
 */
public record Alteration(long id, Instant at, String by, List<Change> changes, long more) {

    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }

    public record Change(String subject, Kind kind, List<Difference> differences) {}
}
