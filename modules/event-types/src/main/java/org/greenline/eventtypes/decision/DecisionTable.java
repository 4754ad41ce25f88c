package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.decision.FactIndex.Condition;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Season;
import org.greenline.eventtypes.rules.Warning;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/** The criteria and cautions of a manual. Facts go in; types come out, gravest and weightiest row first. */
public final class DecisionTable {
    /** A criterion, with the gravity of its type, which counts only if the row is stated. */
    public record Row(Criterion rule, Condition condition, EventType type, Citation citation, int gravity) {
        public static final Comparator<Row> RANK = Comparator.comparing(Row::rank);

        Rank rank() {
            return new Rank(gravity, rule.weight());
        }

        boolean stated() {
            return rule.weight() >= Criterion.STATED;
        }

        boolean fits(BitSet facts, boolean fireSeason) {
            return condition.holds(facts) && Season.admits(rule.season(), fireSeason);
        }

        public boolean firm() {
            return rule.weight() >= Criterion.FIRM;
        }

        Candidate candidate(String reason) {
            return new Candidate(type.code(), type.name(), reason, citation);
        }

        /** For a row that fits the call as it stands. */
        Candidate fit(String reason) {
            return new Candidate(type.code(), type.name(), reason, citation, stated(), !firm());
        }
    }

    private record CautionRow(Warning rule, Condition condition, Caution caution) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<CautionRow> cautions;
    private final GravityScale gravity;

    public DecisionTable(Manual manual, FactIndex index) {
        EventCatalogue catalogue = EventCatalogue.of(manual);
        gravity = GravityScale.of(manual);
        // A row for a type that this manual lacks, or does not use, advises nothing.
        manual.rules(Criterion.KIND)
                .forEach(it -> catalogue
                        .find(it.rule().type().text())
                        .filter(type -> !type.unused())
                        .ifPresent(type -> rows.add(new Row(
                                it.rule(),
                                index.register(it.rule()),
                                type,
                                it.citation(),
                                gravity.level(type.code())))));
        rows.sort(Row.RANK);
        cautions = manual.rules(Warning.KIND).stream()
                .map(it -> new CautionRow(
                        it.rule(),
                        index.register(it.rule()),
                        new Caution(it.rule().text(), it.citation())))
                .toList();
    }

    Optional<Row> leader(BitSet facts, boolean fireSeason) {
        for (Row row : rows) {
            if (row.fits(facts, fireSeason)) {
                return Optional.of(
                        row.rule().givesWayTo().isEmpty()
                                ? row
                                : ranking(facts, fireSeason).get(0));
            }
        }
        return Optional.empty();
    }

    /** The best row of each type that fits. */
    List<Row> ranking(BitSet facts, boolean fireSeason) {
        Set<EventCode> ranked = new HashSet<>();
        List<Row> ranking = new ArrayList<>();
        for (Row row : rows) {
            if (row.fits(facts, fireSeason) && ranked.add(row.type().code())) {
                ranking.add(row);
            }
        }
        List.copyOf(ranking).stream()
                .filter(row -> !row.rule().givesWayTo().isEmpty())
                .forEach(row -> giveWay(row, ranking));
        return ranking;
    }

    /** Why a row stands above a weightier one, if it does so by its gravity. */
    Optional<String> leadsByGravity(Row row, List<Row> ranking) {
        return ranking.stream()
                .filter(other -> other.rule().weight() > row.rule().weight() && Row.RANK.compare(row, other) < 0)
                .findFirst()
                .flatMap(lesser -> gravity.rule(row.type().code())
                        .map(level -> "Graver than %s, which also fits: %s (%s)."
                                .formatted(
                                        lesser.type().code(),
                                        level.rule().stake(),
                                        level.citation().label())));
    }

    /** Moves the row to just below the last type that it gives way to. A mere guess counts only if it would otherwise lead. */
    private static void giveWay(Row row, List<Row> ranking) {
        int place = ranking.indexOf(row);
        for (int below = ranking.size() - 1; below > place; below--) {
            Row other = ranking.get(below);
            if ((other.firm() || below == place + 1)
                    && row.rule().givesWayTo().contains(other.type().code())) {
                ranking.add(below, ranking.remove(place));
                return;
            }
        }
    }

    List<Caution> cautions(BitSet facts, boolean fireSeason) {
        return cautions.stream()
                .filter(row ->
                        row.condition().holds(facts) && Season.admits(row.rule().season(), fireSeason))
                .map(CautionRow::caution)
                .toList();
    }
}
