package org.greenline.incidents;

import java.time.Instant;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** @param struck whether a later line corrects this one */
public record LogLine(
        long id,
        Instant at,
        String by,
        LogKind kind,
        String text,
        @Nullable Citation citation,
        boolean struck) {}
