package org.greenline.review.impact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.UUID;
import org.greenline.guidelines.Edition;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview;
import org.greenline.schema.review.ImpactPreview.State;
import org.jspecify.annotations.Nullable;

/**
 * The state of one impact preview.
 *
 * @param hash that of the draft's rules when the run began
 * @param impact absent unless it is done
 */
public record Preview(
        State state,
        String hash,
        Period period,
        String by,
        Instant at,
        long replayed,
        long total,
        @Nullable Impact impact) {

    static Preview of(ImpactPreview row) {
        return new Preview(
                row.state(),
                row.rulesHash(),
                new Period(row.callsFrom(), row.callsUntil()),
                row.startedBy(),
                row.startedAt(),
                row.replayed(),
                row.total(),
                row.state() == State.DONE ? DataFormat.JSON.readValue(row.summary(), Impact.class) : null);
    }

    /** An edit to the wording or the details alone leaves a preview as true as it was. */
    public boolean holdsFor(Edition draft) {
        return hash.equals(hashOf(draft));
    }

    static String hashOf(Edition draft) {
        String rules = DataFormat.JSON.writeValueAsString(draft.clauses().stream()
                .flatMap(clause -> clause.rules().stream())
                .toList());
        return UUID.nameUUIDFromBytes(rules.getBytes(UTF_8)).toString();
    }
}
