package org.greenline.incidents;

import java.time.Instant;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** A line of the log. It is struck when a later line corrects it. */
public record LogLine(
        long id,
        Instant at,
        String by,
        LogKind kind,
        String text,
        @Nullable Citation citation,
        boolean struck,
        boolean strikable) {

    public static LogLine of(LogEntry it, boolean struck, boolean strikable) {
        return new LogLine(
                it.id(),
                it.loggedAt(),
                it.loggedBy(),
                it.kind(),
                it.wording(),
                it.citation(),
                struck,
                strikable && !struck);
    }
}
