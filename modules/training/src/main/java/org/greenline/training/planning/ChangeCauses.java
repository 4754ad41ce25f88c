package org.greenline.training.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** Finds, among the clauses whose rules differ between two manuals, those behind one changed answer. */
final class ChangeCauses {
    private static final int MOST = 3;

    private final Manual before;
    private final Manual after;
    private final List<Citation> changed;

    ChangeCauses(Manual before, Manual after) {
        this.before = before;
        this.after = after;
        Set<List<String>> seen = new HashSet<>();
        changed = Stream.concat(after.editions().stream(), before.editions().stream())
                .flatMap(edition -> edition.clauses().stream().map(edition::cite))
                .filter(clause ->
                        seen.add(clause.identity()) && !rules(before, clause).equals(rules(after, clause)))
                .toList();
    }

    boolean none() {
        return changed.isEmpty();
    }

    /** The clauses of the new type and of the old, and those that decide for each. */
    List<Citation> ofType(String narrative, boolean fireSeason) {
        return among(Stream.of(after, before)
                .flatMap(manual -> Advisor.of(manual).advise(narrative, Map.of(), fireSeason).candidates().stream()
                        .limit(1)
                        .flatMap(first -> Stream.concat(
                                Stream.of(first.citation()),
                                EventCatalogue.of(manual).find(first.code().text()).map(EventType::citation).stream())))
                .toList());
    }

    /** The clauses of the type's card, and of the cards that it is based on. */
    List<Citation> ofCard(EventCode type, @Nullable String agency) {
        List<Citation> cited = new ArrayList<>();
        for (Manual manual : List.of(after, before)) {
            Set<EventCode> seen = new HashSet<>();
            EventCode next = type;
            while (next != null && seen.add(next)) {
                Optional<Cited<RunCard>> card = RunCards.of(manual).card(next, agency);
                card.ifPresent(it -> cited.add(it.citation()));
                next = card.map(it -> it.rule().basedOn()).orElse(null);
            }
        }
        return among(cited);
    }

    /** Where none of those changed, the cause is a rule that they share, such as a list of words in their document. */
    private List<Citation> among(List<Citation> cited) {
        List<Citation> direct = cited.stream()
                .flatMap(clause -> changed.stream().filter(it -> it.identity().equals(clause.identity())))
                .distinct()
                .toList();
        List<String> documents = cited.stream().map(Citation::document).toList();
        Stream<Citation> nearestFirst =
                changed.stream().sorted(Comparator.comparing(it -> !documents.contains(it.document())));
        return (direct.isEmpty() ? nearestFirst : direct.stream()).limit(MOST).toList();
    }

    private static List<RuleText> rules(Manual manual, Citation clause) {
        return manual.clause(clause).stream()
                .flatMap(it -> it.rules().stream())
                .filter(rule -> !WorkedExample.isKind(rule.kind()))
                .toList();
    }
}
