package org.greenline.incidents.cards.checks;

import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.Recommender;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.RunCards;
import org.greenline.resources.Location;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;

/** Finds rules of any module that ask for an unknown kind of unit, and run cards that the whole fleet cannot fill. */
final class NeedCheck {
    private NeedCheck() {}

    static List<Finding> of(Manual manual, RuleCatalogue rules, List<UnitView> fleet) {
        List<Finding> findings = new ArrayList<>();
        UnitKinds kinds = UnitKinds.of(manual);
        List<String> codes = kinds.all().stream().map(kind -> kind.code()).toList();
        for (Cited<Need> need : rules.named(manual, Need.class)) {
            if (!kinds.has(need.rule().kind())) {
                findings.add(Finding.fault(
                        "No unit can fill “%s”. The kinds of unit are %s."
                                .formatted(need.rule().kind(), String.join(", ", codes)),
                        need.citation()));
            }
        }
        // A new installation has a manual before it has a fleet.
        if (!fleet.isEmpty()) {
            Recommender recommender = new Recommender(
                    manual, fleet.stream().map(UnitView::inQuarters).toList());
            manual.rules(RunCard.KIND).forEach(card -> findings.addAll(unfilled(manual, recommender, card)));
        }
        return findings;
    }

    private static List<Finding> unfilled(Manual manual, Recommender recommender, Cited<RunCard> cited) {
        RunCard card = cited.rule();
        List<Need> needs = RunCards.of(manual)
                .firstAssignment(card.type(), card.agency())
                .orElseThrow()
                .needs();
        return recommender.fill(needs, Location.unlocated(""), cited.citation()).shortfalls().stream()
                .filter(shortfall -> UnitKinds.of(manual).has(shortfall.kind()))
                .map(shortfall -> warning(
                        "The fleet cannot fill the card for %s even with every unit in quarters. It lacks %d × %s%s."
                                .formatted(
                                        card.type(),
                                        shortfall.missing(),
                                        shortfall.care() == null
                                                ? ""
                                                : shortfall.care().label() + " ",
                                        UnitKinds.of(manual).nameOf(shortfall.kind())),
                        cited.citation()))
                .toList();
    }
}
