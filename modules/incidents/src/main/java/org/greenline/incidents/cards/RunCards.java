package org.greenline.incidents.cards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** The run cards of one manual. */
public final class RunCards {

    /** A card with all that it is based on filled in. */
    public record FirstAssignment(List<Need> needs, String response, Citation citation) {}

    private final List<Cited<RunCard>> cards;

    public RunCards(List<Cited<RunCard>> cards) {
        this.cards = List.copyOf(cards);
    }

    public static RunCards of(Manual manual) {
        return manual.compiled(RunCards.class, it -> new RunCards(it.rules(RunCard.KIND)));
    }

    /** The agency's own card where it has one, and else the county's. */
    public Optional<FirstAssignment> firstAssignment(EventCode type, @Nullable String agency) {
        return card(type, agency).map(first -> {
            List<Need> needs = new ArrayList<>();
            String response = null;
            Set<EventCode> seen = new HashSet<>();
            RunCard card = first.rule();
            while (card != null && seen.add(card.type())) {
                needs.addAll(0, card.needs());
                response = response == null ? card.response() : response;
                EventCode base = card.basedOn();
                card = base == null ? null : card(base, agency).map(Cited::rule).orElse(null);
            }
            return new FirstAssignment(List.copyOf(needs), response == null ? "" : response, first.citation());
        });
    }

    /** As it is written, without what it is based on. */
    public Optional<Cited<RunCard>> card(EventCode type, @Nullable String agency) {
        Cited<RunCard> county = null;
        for (Cited<RunCard> card : cards) {
            if (card.rule().type().equals(type)) {
                String owner = card.rule().agency();
                if (owner == null) {
                    county = county == null ? card : county;
                } else if (owner.equalsIgnoreCase(agency)) {
                    return Optional.of(card);
                }
            }
        }
        return Optional.ofNullable(county);
    }
}
