package org.greenline.review.impact;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.kernel.data.DataFormat;
import org.greenline.kernel.data.Digests;
import org.greenline.review.Period;
import org.greenline.schema.review.ImpactPreview;
import org.greenline.schema.review.ImpactPreview.State;
import org.jspecify.annotations.Nullable;

/**
 * The state of one impact preview.
 *
 * @param hash that of the draft's rules when the run began
 * @param impact absent unless it is done
 * @param changeHash that of all the rules, without and with the change; absent if an earlier version ran it
 */
public record Preview(
        State state,
        String hash,
        Period period,
        String by,
        Instant at,
        long replayed,
        long total,
        @Nullable Impact impact,
        @Nullable String changeHash) {

    static Preview of(ImpactPreview row, long revision) {
        return new Preview(
                row.state(),
                row.rulesHashes().getOrDefault(revision, ""),
                new Period(row.callsFrom(), row.callsUntil()),
                row.startedBy(),
                row.startedAt(),
                row.replayed(),
                row.total(),
                row.state() == State.DONE ? DataFormat.JSON.readValue(row.summary(), Impact.class) : null,
                row.changeHash());
    }

    /** An edit to the wording or the details alone leaves a preview as true as it was. */
    public boolean holdsFor(Edition draft) {
        return hash.equals(hashOf(draft));
    }

    /** Whether no rule of the change, or of the published manual under it, is other than it was for the run. */
    public boolean stillTrueOf(ProposedChange change) {
        return changeHash == null
                ? change.drafts().size() == 1 && holdsFor(change.editions().get(0))
                : changeHash.equals(hashOf(change));
    }

    static String hashOf(ProposedChange change) {
        return Digests.fingerprint(hashOf(change.published()) + " " + hashOf(change.drafted()));
    }

    /** A document with no rules counts for nothing, so a new one that is only words leaves other previews true. */
    private static String hashOf(Manual manual) {
        return manual.editionsWithRules().stream()
                .map(edition -> edition.document() + ":" + hashOf(edition))
                .sorted()
                .collect(joining(","));
    }

    static String hashOf(Edition draft) {
        String rules = DataFormat.JSON.writeValueAsString(draft.clauses().stream()
                .flatMap(clause -> clause.rules().stream())
                .toList());
        return Digests.fingerprint(rules);
    }
}
