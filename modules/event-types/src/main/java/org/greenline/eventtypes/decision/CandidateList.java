package org.greenline.eventtypes.decision;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.SignTable.Tally;
import org.greenline.kernel.EventCode;

/** The types offered for one call, in order. Each keeps the place and the reason with which it was first added. */
final class CandidateList {
    /** A type that the call may prove to be. Its reason is worded only if it gets a place. */
    record Possibility(EventCode type, boolean guess, Supplier<Candidate> candidate) {}

    private static final int MOST = 5;

    /** Guesses only fill the list up to this length. */
    private static final int SHORT_LIST = 3;

    /** A type that trails the best by more points than this is too unlikely to guess. */
    private static final int FURTHEST_BEHIND = 8;

    private final Verdict verdict;
    private final Reasons reasons;
    private final Map<EventCode, Candidate> found = new LinkedHashMap<>();

    CandidateList(Verdict verdict, Reasons reasons) {
        this.verdict = verdict;
        this.reasons = reasons;
    }

    void add(Candidate candidate) {
        found.putIfAbsent(candidate.code(), candidate);
    }

    /** The type that signs put first, if any, and then the criteria's choice. */
    void addLeaders() {
        verdict.bySigns().map(reasons::guess).ifPresent(this::add);
        verdict.byCriteria().filter(row -> row.firm() || found.isEmpty()).ifPresent(this::add);
    }

    void addStated() {
        verdict.ranking().stream().filter(Row::stated).forEach(this::add);
    }

    /** The likeliest by their signs come first. With no leader there are none, or a slight guess would lead. */
    void addPossible(List<Possibility> oneAnswerAway) {
        if (found.isEmpty()) {
            return;
        }
        List<Possibility> possible = new ArrayList<>();
        verdict.ranking().stream().filter(Row::firm).forEach(row -> possible.add(possibility(row)));
        possible.addAll(oneAnswerAway);
        verdict.ranking().stream().filter(row -> !row.firm()).forEach(row -> possible.add(possibility(row)));
        List<Tally> tallies = verdict.tallies();
        tallies.stream()
                .limit(SHORT_LIST)
                .filter(it -> tallies.get(0).points() - it.points() <= FURTHEST_BEHIND)
                .forEach(it -> possible.add(new Possibility(it.type().code(), true, () -> reasons.guess(it))));
        possible.sort(comparingInt(this::likelihood).reversed());
        for (Possibility it : possible) {
            if (found.size() < (it.guess() ? SHORT_LIST : MOST)) {
                found.computeIfAbsent(it.type(), unused -> it.candidate().get());
            }
        }
    }

    List<Candidate> list() {
        return found.values().stream().limit(MOST).toList();
    }

    /** A type with no signs cannot be compared, and keeps its place if it is more than a guess. */
    private int likelihood(Possibility it) {
        return verdict.pointsOf(it.type()).orElse(it.guess() ? 0 : Integer.MAX_VALUE);
    }

    private Possibility possibility(Row row) {
        return new Possibility(row.type().code(), !row.firm(), () -> reasons.fit(row));
    }

    private void add(Row row) {
        found.computeIfAbsent(row.type().code(), unused -> reasons.fit(row));
    }
}
