package org.greenline.training;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.FallbackCard;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.EventCode;
import org.greenline.resources.UnitKinds;
import org.jspecify.annotations.Nullable;

/** What a dispatcher should do with a call: its type, and who goes. */
public record CallAnswer(String type, String whoGoes) {
    private static final String NO_UNITS = "no units";
    private static final CallAnswer NONE = new CallAnswer("no type", NO_UNITS);

    public static CallAnswer under(Manual manual, String narrative, boolean fireSeason, @Nullable String agency) {
        Advice advice = Advisor.of(manual).advise(narrative, Map.of(), fireSeason);
        return advice.candidates().stream()
                .findFirst()
                .flatMap(first -> EventCatalogue.of(manual).find(first.code().text()))
                .map(type -> new CallAnswer(
                        type.code().text(), whoGoes(manual, cardFor(manual, type, agency, advice), agency)))
                .orElse(NONE);
    }

    /** The type whose card the call form uses. */
    static EventCode cardFor(Manual manual, EventType type, @Nullable String agency, Advice advice) {
        return FallbackCard.of(manual, type, agency, advice)
                .map(FallbackCard::type)
                .orElse(type.code());
    }

    /** In a fixed order, so that a card that is only rearranged reads the same. */
    public static String whoGoes(Manual manual, EventCode type, @Nullable String agency) {
        UnitKinds kinds = UnitKinds.of(manual);
        return RunCards.of(manual)
                .firstAssignment(type, agency)
                .filter(card -> !card.needs().isEmpty())
                .map(card -> Need.less(card.needs(), List.of()).stream()
                                .sorted(Comparator.comparingInt((Need need) -> -need.count())
                                        .thenComparing(need -> need.inWords()))
                                .map(need -> need.inWords(kinds.nameOf(need.kind())))
                                .collect(joining(", "))
                        + (card.response().isEmpty() ? "" : ", at " + card.response()))
                .orElse(NO_UNITS);
    }

    public String inWords() {
        return type + " with " + whoGoes;
    }
}
