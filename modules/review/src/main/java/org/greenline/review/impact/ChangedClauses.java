package org.greenline.review.impact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.Citation;

/**
 * Finds which clause of a draft is responsible for a change, by taking back one clause at a time. That is often not the
 * clause that the advice cites: a lower spill limit under HC makes calls HAZMAT.
 */
final class ChangedClauses {
    private final Manual published;
    private final Edition before;
    private final Edition draft;
    private final List<String> keys;
    private final Map<String, Manual> takenBack = new HashMap<>();
    private final Map<Object, List<String>> likeliestFirst = new HashMap<>();

    ChangedClauses(Manual published, Edition draft) {
        this.published = published;
        this.draft = draft;
        before = published.edition(draft.document()).orElseGet(draft::blank);
        keys = Stream.concat(draft.clauses().stream(), before.clauses().stream())
                .map(ClauseText::key)
                .distinct()
                .filter(key -> !rules(before, key).equals(rules(draft, key)))
                .toList();
    }

    /**
     * Empty when several clauses each bring the change about by themselves.
     *
     * @param change what changes; the clause that last caused the like is tried first
     * @param persists whether a manual still has the draft's outcome
     */
    Optional<Citation> responsible(Object change, Predicate<Manual> persists) {
        List<String> order = likeliestFirst.computeIfAbsent(change, unseen -> new ArrayList<>(keys));
        Optional<String> needed = order.stream()
                .filter(key -> !persists.test(takenBack.computeIfAbsent(key, this::takeBack)))
                .findFirst();
        needed.ifPresent(key -> order.add(0, order.remove(order.indexOf(key))));
        return needed.flatMap(key ->
                draft.clause(key).map(draft::cite).or(() -> before.clause(key).map(before::cite)));
    }

    private Manual takeBack(String key) {
        DraftClauses outline = new DraftClauses(draft.clauses());
        DraftClauses earlier = new DraftClauses(before.clauses());
        if (earlier.find(key).isEmpty()) {
            outline = outline.without(key);
        } else {
            outline = outline.find(key).isPresent() ? outline.with(earlier.get(key)) : outline.restoring(key, earlier);
        }
        return published.with(draft.with(outline.clauses()));
    }

    private static List<RuleText> rules(Edition edition, String key) {
        return edition.clause(key).map(ClauseText::rules).orElse(List.of());
    }
}
