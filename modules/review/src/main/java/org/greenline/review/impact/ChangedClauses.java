package org.greenline.review.impact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Refusal;

/**
 * The clauses whose rules a change alters, in whichever document. Finds which is responsible for a difference by taking
 * back one at a time. That is often not the clause that the advice cites: a lower spill limit under HC makes calls HAZMAT.
 */
final class ChangedClauses {
    private final Manual published;
    private final Manual drafted;
    private final RuleCatalogue catalogue;
    private final Map<Citation, List<String>> kinds = new LinkedHashMap<>();
    private final Map<Citation, Manual> takenBack = new HashMap<>();
    private final Map<Object, List<Citation>> likeliestFirst = new HashMap<>();
    private final Set<List<String>> traced = new HashSet<>();

    ChangedClauses(Manual published, Manual drafted, RuleCatalogue catalogue) {
        this.published = published;
        this.drafted = drafted;
        this.catalogue = catalogue;
        for (Edition draft : drafted.editions()) {
            Edition before = before(draft);
            Stream.concat(
                            draft.clauses().stream().map(draft::cite),
                            before.clauses().stream()
                                    .filter(it -> draft.clause(it.key()).isEmpty())
                                    .map(before::cite))
                    .forEach(this::compare);
        }
    }

    /** Each changed clause, with the kinds of its rules that differ. Worked examples decide nothing, and are left out. */
    Map<Citation, List<String>> kinds() {
        return kinds;
    }

    /**
     * Empty when several clauses each bring the difference about by themselves.
     *
     * @param difference the clause that last caused the like is tried first
     * @param persists whether a manual still has the drafted outcome
     */
    Optional<Citation> responsible(Object difference, Predicate<Manual> persists) {
        List<Citation> order = likeliestFirst.computeIfAbsent(difference, unseen -> new ArrayList<>(kinds.keySet()));
        Optional<Citation> needed =
                order.stream().filter(clause -> isNeeded(clause, persists)).findFirst();
        needed.ifPresent(clause -> {
            order.add(0, order.remove(order.indexOf(clause)));
            trace(clause);
        });
        return needed;
    }

    /** Notes that the clause had a part in some difference. */
    void trace(Citation clause) {
        traced.add(clause.identity());
    }

    boolean traced(Citation clause) {
        return traced.contains(clause.identity());
    }

    String heading(Citation clause) {
        return drafted.clause(clause)
                .or(() -> published.clause(clause))
                .map(ClauseText::heading)
                .orElse("");
    }

    private void compare(Citation clause) {
        List<RuleText> was = published.clause(clause).map(ClauseText::rules).orElse(List.of());
        List<RuleText> now = drafted.clause(clause).map(ClauseText::rules).orElse(List.of());
        if (was.equals(now)) {
            return;
        }
        List<String> differing = Stream.concat(now.stream(), was.stream())
                .map(RuleText::kind)
                .distinct()
                .filter(kind -> !deciding(was, kind).equals(deciding(now, kind)))
                .toList();
        if (!differing.isEmpty()) {
            kinds.put(clause, differing);
        }
    }

    /** As records where they can be read, since saving a rule unchanged may write it another way. */
    private List<Object> deciding(List<RuleText> rules, String kind) {
        return rules.stream()
                .filter(rule -> rule.kind().equals(kind))
                .map(rule -> catalogue.readable(rule).map(Object.class::cast).orElse(rule))
                .filter(rule -> !(rule instanceof WorkedExample))
                .toList();
    }

    /** Other changed clauses may depend on one, so that the manual cannot run without it. That tells nothing. */
    private boolean isNeeded(Citation clause, Predicate<Manual> persists) {
        try {
            return !persists.test(takenBack.computeIfAbsent(clause, this::takeBack));
        } catch (IllegalStateException | Refusal unusable) {
            return false;
        }
    }

    private Manual takeBack(Citation clause) {
        Edition draft = drafted.edition(clause.document()).orElseThrow();
        DraftClauses outline = new DraftClauses(draft.clauses());
        DraftClauses earlier = new DraftClauses(before(draft).clauses());
        return drafted.with(draft.with(earlier.find(clause.key())
                .map(was -> outline.placing(was, earlier))
                .orElseGet(() -> outline.without(clause.key()))
                .clauses()));
    }

    private Edition before(Edition draft) {
        return published.edition(draft.document()).orElseGet(draft::blank);
    }
}
