package org.greenline.web.review;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.drafting.ProposedChange;
import org.greenline.review.impact.Impact;
import org.greenline.review.impact.ImpactDesk;
import org.greenline.review.impact.Preview;
import org.jspecify.annotations.Nullable;

/** The summary that stands beside a draft's signatures, read once for each request. */
@Model
public class ImpactSummaries {
    @Inject
    ImpactDesk desk;

    @Inject
    Figures figures;

    @Inject
    ProofRoom proofs;

    private final Map<Long, ProposedChange> changes = new HashMap<>();
    private final Map<Long, Optional<Preview>> read = new HashMap<>();

    public @Nullable Preview keptWith(long revision) {
        return read.computeIfAbsent(revision, desk::kept).orElse(null);
    }

    public boolean outOfDate(Preview preview, long revision) {
        return !preview.stillTrueOf(changes.computeIfAbsent(revision, proofs::change));
    }

    /** The differences that were found, with no figure for what may not have been looked at. */
    public String differences(Impact impact) {
        Impact.FurtherTotals further = requireNonNullElse(impact.further(), new Impact.FurtherTotals(0, 0, 0));
        return Stream.of(
                        Map.entry(impact.retyped(), "would get another type"),
                        Map.entry(impact.reassigned(), "would get another assignment"),
                        Map.entry(further.requests(), "would get another answer to an alarm, team or other request"),
                        Map.entry(further.allCalls(), "would get another all-call"))
                .filter(total -> total.getKey() > 0)
                .map(total -> figures.number(total.getKey()) + " " + total.getValue())
                .collect(joining(", "));
    }
}
