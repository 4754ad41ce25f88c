package org.greenline.incidents.cards.checks;

import static org.greenline.guidelines.Finding.fault;
import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.resources.CareLevels;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.IdentifierDecoder;
import org.jspecify.annotations.Nullable;

/** Finds run cards that contradict each other, or that do not match the event types and agencies. */
public final class RunCardCheck {
    private final Manual manual;
    private final List<Cited<RunCard>> cards;
    private final List<Finding> findings = new ArrayList<>();

    private RunCardCheck(Manual manual) {
        this.manual = manual;
        cards = manual.rules(RunCard.KIND);
    }

    public static List<Finding> of(Manual manual) {
        RunCardCheck check = new RunCardCheck(manual);
        Set<String> seen = new HashSet<>();
        for (Cited<RunCard> cited : check.cards) {
            RunCard card = cited.rule();
            String name = card.name();
            if (!seen.add(name)) {
                check.findings.add(fault("There are two cards for " + name + ".", cited.citation()));
            }
            check.bases(card, cited.citation());
            check.agency(card, cited.citation());
            check.levelOfCare(card, cited.citation());
        }
        for (EventType type : EventCatalogue.of(manual).all()) {
            if (!type.unused()
                    && !type.trackingOnly()
                    && RunCards.of(manual).firstAssignment(type.code(), null).isEmpty()) {
                check.findings.add(fault(
                        type.code()
                                + " has no run card for the county, so no units would be recommended for it. Give it one,"
                                + " even of no units, in a draft that is joined to this one.",
                        type.citation()));
            }
        }
        return check.findings;
    }

    private void bases(RunCard first, Citation citation) {
        Set<EventCode> chain = new HashSet<>(Set.of(first.type()));
        EventCode base = first.basedOn();
        while (base != null) {
            Optional<RunCard> card = card(base, first.agency());
            if (!chain.add(base)) {
                findings.add(fault(
                        "The card for " + first.type() + " is based on cards that go round in a circle.", citation));
                return;
            }
            if (card.isEmpty()) {
                findings.add(fault(
                        "The card for " + first.type() + " is based on " + base + ", which has no card.", citation));
                return;
            }
            base = card.get().basedOn();
        }
    }

    /** Agencies are set out in another document, which may be revised next. */
    private void agency(RunCard card, Citation citation) {
        String agency = card.agency();
        if (agency != null && !IdentifierDecoder.of(manual).hasOwner(agency)) {
            findings.add(warning("The manual lists no agency with the code " + agency + ".", citation));
        }
    }

    private void levelOfCare(RunCard card, Citation citation) {
        card.needs().stream()
                .filter(need -> need.care() == null && CareLevels.of(manual).applyTo(need.kind()))
                .map(need -> UnitKinds.of(manual).nameOf(need.kind()))
                .distinct()
                .forEach(kind -> findings.add(warning(
                        "The card for %s gives no level of care for its %s, so the closest goes, even if it is BLS."
                                        .formatted(card.name(), kind)
                                + " Require advanced care, or say that basic is enough.",
                        citation)));
    }

    private Optional<RunCard> card(EventCode type, @Nullable String agency) {
        List<RunCard> ofType = cards.stream()
                .map(Cited::rule)
                .filter(card -> card.type().equals(type))
                .toList();
        return ofType.stream()
                .filter(card -> agency != null && agency.equalsIgnoreCase(card.agency()))
                .findFirst()
                .or(() -> ofType.stream().filter(card -> card.agency() == null).findFirst());
    }
}
