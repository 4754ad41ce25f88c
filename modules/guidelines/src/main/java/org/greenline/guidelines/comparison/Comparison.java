package org.greenline.guidelines.comparison;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleCatalogue;

/** Two editions of a document, laid over each other. Clauses are matched by key, so renumbering is not rewriting. */
public final class Comparison {
    private final RuleChanges rules;

    public Comparison(RuleCatalogue catalogue) {
        rules = new RuleChanges(catalogue);
    }

    /** The later edition's clauses in order, with each that is gone placed after the clause it used to follow. */
    public List<MarkedClause> between(Edition from, Edition to) {
        Map<String, ClauseText> before = byKey(from);
        Map<String, ClauseText> after = byKey(to);
        Set<String> moved = DiffUtils.diff(shared(from, after), shared(to, before)).getDeltas().stream()
                .flatMap(delta -> delta.getTarget().getLines().stream())
                .collect(toSet());

        List<MarkedClause> marked = new ArrayList<>();
        Map<String, List<MarkedClause>> goneAfter = new HashMap<>();
        List<MarkedClause> gone = marked;
        for (ClauseText clause : from.clauses()) {
            if (after.containsKey(clause.key())) {
                gone = goneAfter.computeIfAbsent(clause.key(), key -> new ArrayList<>());
            } else {
                gone.add(alone(clause, mayLack(to, from) ? Change.UNKNOWN : Change.REMOVED, true));
            }
        }
        for (ClauseText clause : to.clauses()) {
            ClauseText old = before.get(clause.key());
            marked.add(
                    old == null
                            ? alone(clause, mayLack(from, to) ? Change.UNKNOWN : Change.ADDED, false)
                            : between(old, clause, moved.contains(clause.key())));
            marked.addAll(goneAfter.getOrDefault(clause.key(), List.of()));
        }
        return marked;
    }

    public MarkedClause between(ClauseText before, ClauseText after) {
        return between(before, after, false);
    }

    /** A clause with nothing to compare it to. */
    public MarkedClause unmarked(ClauseText clause) {
        return alone(clause, Change.NONE, false);
    }

    private MarkedClause between(ClauseText before, ClauseText after, boolean moved) {
        Wording heading = Wording.between(before.heading(), after.heading());
        Wording text = Wording.between(before.text(), after.text());
        Wording note = Wording.between(before.note(), after.note());
        MarkedRules marked = rules.between(before.rules(), after.rules());
        Change change = Change.NONE;
        if (heading.differs() || text.differs() || note.differs() || marked.changed()) {
            change = Change.CHANGED;
        } else if (moved || before.depth() != after.depth() || !before.number().equals(after.number())) {
            change = Change.RENUMBERED;
        }
        return new MarkedClause(
                after.key(),
                after.number(),
                before.number(),
                after.depth(),
                change,
                false,
                heading,
                text,
                note,
                marked.tables(),
                marked.inWords());
    }

    private MarkedClause alone(ClauseText clause, Change change, boolean gone) {
        Mark mark = change == Change.ADDED ? Mark.ADDED : change == Change.REMOVED ? Mark.REMOVED : Mark.KEPT;
        MarkedRules marked = rules.all(clause.rules(), mark);
        return new MarkedClause(
                clause.key(),
                clause.number(),
                gone ? clause.number() : "",
                clause.depth(),
                change,
                gone,
                Wording.of(clause.heading(), mark),
                Wording.of(clause.text(), mark),
                Wording.of(clause.note(), mark),
                marked.tables(),
                marked.inWords());
    }

    /** Whether a clause of the other edition could be on pages of this one that are not at hand. */
    private static boolean mayLack(Edition edition, Edition other) {
        return !edition.pagesHeld().isEmpty() && !edition.pagesHeld().equals(other.pagesHeld());
    }

    private static Map<String, ClauseText> byKey(Edition edition) {
        return edition.clauses().stream().collect(toMap(ClauseText::key, clause -> clause));
    }

    private static List<String> shared(Edition edition, Map<String, ClauseText> other) {
        return edition.clauses().stream()
                .map(ClauseText::key)
                .filter(other::containsKey)
                .toList();
    }
}
