package org.greenline.incidents.cards.checks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Trial;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.RunCards;
import org.greenline.incidents.cards.RunCards.FirstAssignment;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitKinds;

/** Shows what a manual sends to an event type: in the county, and in each area that gets something else. */
final class RunCardTrial implements Trial {

    @Override
    public String subject() {
        return "An event code, for its run card";
    }

    @Override
    public List<String> run(Manual manual, String text) {
        EventCode code =
                EventCatalogue.of(manual).find(text).map(EventType::code).orElseGet(() -> new EventCode(text));
        RunCards cards = RunCards.of(manual);
        String county = cards.firstAssignment(code, null)
                .map(card -> inWords(card, manual))
                .orElse("no run card.");
        Stream<String> areas = manual.rules(RunCard.KIND).stream()
                .map(card -> card.rule().agency())
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(agency -> cards
                        .firstAssignment(code, agency)
                        .map(card -> inWords(card, manual))
                        .filter(own -> !own.equals(county))
                        .map(own -> "In the area of " + agency + ": " + own)
                        .stream());
        return Stream.concat(Stream.of(code + ": " + county), areas).toList();
    }

    private static String inWords(FirstAssignment card, Manual manual) {
        String units = card.needs().stream()
                .map(need -> need.inWords(UnitKinds.of(manual).nameOf(need.kind())))
                .collect(joining(", "));
        return (units.isEmpty() ? "no units" : units) + (card.response().isEmpty() ? "" : ", at " + card.response())
                + " (" + card.citation().label() + ").";
    }
}
