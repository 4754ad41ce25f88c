package org.greenline.guidelines.comparison;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.WorkedExample;

/**
 * A clause with what changed in it marked.
 *
 * @param formerNumber its number in the earlier edition; empty when that edition does not have it
 * @param gone whether only the earlier edition has it
 * @param rules those that are in none of its tables
 */
public record MarkedClause(
        String key,
        String number,
        String formerNumber,
        int depth,
        Change change,
        boolean gone,
        Wording heading,
        Wording text,
        Wording note,
        List<MarkedTable> tables,
        List<MarkedRule> rules) {
    private static final int MANY = 6;

    /** Rules of one kind, folded away under a label. */
    public record Fold(String label, List<MarkedRule> rules) {
        public long changes() {
            return rules.stream().filter(MarkedRule::changed).count();
        }
    }

    public List<MarkedRule> examples() {
        return rules.stream().filter(rule -> WorkedExample.isKind(rule.kind())).toList();
    }

    /** Its rules without its examples. */
    public List<MarkedRule> deciding() {
        return rules.stream().filter(rule -> !WorkedExample.isKind(rule.kind())).toList();
    }

    /** The rules that are few and short enough to stand under the wording. */
    public List<MarkedRule> shown() {
        return deciding().stream().filter(this::isShown).toList();
    }

    /** The others, by kind. */
    public List<Fold> folded() {
        Map<String, List<MarkedRule>> kinds = deciding().stream()
                .filter(rule -> !isShown(rule))
                .collect(groupingBy(MarkedRule::label, LinkedHashMap::new, toList()));
        return kinds.entrySet().stream()
                .map(kind -> new Fold(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** A few changes in a long list are brought out of it. */
    private boolean isShown(MarkedRule rule) {
        long alike = rules.stream()
                .filter(other -> other.kind().equals(rule.kind()) && (other.changed() || !rule.changed()))
                .count();
        return !rule.lengthy() && alike <= MANY;
    }

    /** A part of the wording. A typed copy is a table or list that was typed where one is drawn from the rules. */
    public record Passage(Wording words, boolean typedCopy) {}

    /** Its wording, in parts. */
    public List<Passage> passages() {
        return text.blocks().stream()
                .map(block -> new Passage(block, tables.stream().anyMatch(table -> table.isRivalledBy(block))))
                .toList();
    }

    /** Whether its rules changed under wording that did not, so that the two may no longer agree. */
    public boolean rulesChangedAlone() {
        return text.length() > 0
                && !text.differs()
                && (deciding().stream().anyMatch(MarkedRule::changed)
                        || tables.stream().anyMatch(MarkedTable::changed));
    }

    /** The change in words, so that colour is never the only sign of it. */
    public String verdict() {
        boolean renumbered = !formerNumber.isEmpty() && !formerNumber.equals(number);
        return switch (change) {
            case NONE -> "";
            case ADDED -> "New";
            case REMOVED -> "Retired";
            case CHANGED -> renumbered ? "Changed, was " + formerNumber : "Changed";
            case RENUMBERED -> renumbered ? "Renumbered, was " + formerNumber : "Moved";
            case UNKNOWN -> "Not in the partial copy of the other revision";
        };
    }

    /** As the later edition has it. */
    public MarkedClause after() {
        return without(Mark.REMOVED, number);
    }

    /** As the earlier edition has it. */
    public MarkedClause before() {
        return without(Mark.ADDED, formerNumber);
    }

    private MarkedClause without(Mark mark, String shownNumber) {
        return new MarkedClause(
                key,
                shownNumber,
                formerNumber,
                depth,
                change,
                gone,
                heading.without(mark),
                text.without(mark),
                note.without(mark),
                tables.stream()
                        .map(table -> table.without(mark))
                        .filter(table -> !table.rows().isEmpty())
                        .toList(),
                rules.stream()
                        .map(rule -> new MarkedRule(
                                rule.kind(), rule.label(), rule.words().without(mark), rule.changed()))
                        .filter(rule -> rule.words().length() > 0)
                        .toList());
    }
}
