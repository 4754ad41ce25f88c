package org.greenline.incidents;

import java.time.Instant;
import org.greenline.kernel.Citation;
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
        boolean strikable) {}
