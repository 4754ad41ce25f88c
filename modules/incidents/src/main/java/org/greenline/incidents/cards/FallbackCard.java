package org.greenline.incidents.cards;

import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitKinds;
import org.jspecify.annotations.Nullable;

/**
 * The card of another advised type, used because the call's own type has none, or one that names a kind of unit that does
 * not exist. The check keeps both out of new revisions, but an older manual may have them.
 *
 * @param type whose card is used
 * @param notice says so, for the form and the log
 */
public record FallbackCard(EventCode type, String notice, Citation citation) {

    /** Empty if the type's own card is sound, or if no advised type's card would send more. */
    public static Optional<FallbackCard> of(Manual manual, EventType own, @Nullable String agency, Advice advice) {
        RunCards cards = RunCards.of(manual);
        UnitKinds kinds = UnitKinds.of(manual);
        Optional<RunCards.FirstAssignment> card = cards.firstAssignment(own.code(), agency);
        List<Need> needs = card.map(RunCards.FirstAssignment::needs).orElse(List.of());
        Optional<String> unknown =
                needs.stream().map(Need::kind).filter(kind -> !kinds.has(kind)).findFirst();
        if (card.isPresent() ? unknown.isEmpty() : own.trackingOnly()) {
            return Optional.empty();
        }
        String fault = unknown.map(kind ->
                        "The run card for " + own.code() + " asks for “" + kind + "”, which is no kind of unit.")
                .orElse(own.code() + " has no run card.");
        return advice.candidates().stream()
                .map(Candidate::code)
                .flatMap(next -> cards
                        .firstAssignment(next, agency)
                        .filter(other -> fillable(other.needs(), kinds) > fillable(needs, kinds))
                        .map(other -> new FallbackCard(
                                next,
                                fault + " The units are those of " + next + ", the next advised type.",
                                other.citation()))
                        .stream())
                .findFirst();
    }

    private static int fillable(List<Need> needs, UnitKinds kinds) {
        return needs.stream()
                .filter(need -> kinds.has(need.kind()))
                .mapToInt(Need::count)
                .sum();
    }
}
