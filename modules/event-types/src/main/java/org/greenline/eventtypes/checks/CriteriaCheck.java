package org.greenline.eventtypes.checks;

import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.decision.DecisionTable.Row;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.rules.Conditional;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.QuestionRule;
import org.greenline.eventtypes.rules.Season;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/**
 * Finds gaps and overlaps in the decision table. For each rule it makes up the barest calls that meet the rule's
 * condition, and sees what the whole table does with them.
 */
final class CriteriaCheck {
    private record Probe(List<String> facts, boolean fireSeason) {
        Probe with(Collection<String> more) {
            return new Probe(Stream.concat(facts.stream(), more.stream()).toList(), fireSeason);
        }
    }

    /** How many exceptions of weightier criteria a made-up call may take on, to get past them. */
    private static final int EXCEPTIONS = 3;

    private final Manual manual;
    private final FirstChoice choice;
    private final Set<String> established;
    private final List<Finding> findings = new ArrayList<>();

    private CriteriaCheck(Manual manual, Set<String> established) {
        this.manual = manual;
        this.established = established;
        choice = FirstChoice.of(manual);
    }

    /** Only the facts that some words or answer can establish go into a made-up call. */
    static List<Finding> of(Manual manual, Set<String> established) {
        CriteriaCheck check = new CriteriaCheck(manual, established);
        check.criteria();
        manual.rules(Limit.KIND).forEach(limit -> check.amounts(limit.rule().ask(), limit.citation()));
        manual.rules(QuestionRule.KIND).forEach(ask -> check.answers(ask.rule(), ask.citation()));
        return check.findings;
    }

    private void criteria() {
        Set<EventCode> reached = new HashSet<>();
        Set<Set<EventCode>> tied = new HashSet<>();
        for (Cited<Criterion> cited : manual.rules(Criterion.KIND)) {
            Criterion criterion = cited.rule();
            criterion.all().stream()
                    .filter(criterion.unless()::contains)
                    .forEach(fact -> findings.add(warning(
                            "A criterion for %s both needs and excludes “%s”, so it never fits."
                                    .formatted(criterion.type(), fact),
                            cited.citation())));
            for (Probe probe : probes(criterion)) {
                if (Season.admits(criterion.season(), probe.fireSeason())) {
                    follow(probe, EXCEPTIONS, criterion.type(), reached);
                    tie(probe, tied);
                }
            }
        }
        for (EventType type : EventCatalogue.of(manual).all()) {
            if (!type.unused() && !type.upgradeOnly() && !reached.contains(type.code())) {
                findings.add(warning(
                        "Nothing reaches " + type.code() + ": it has no criterion that can fit a call and lead the"
                                + " advice.",
                        type.citation()));
            }
        }
    }

    private void follow(Probe probe, int exceptions, EventCode sought, Set<EventCode> reached) {
        ranking(probe).stream().findFirst().ifPresent(leader -> {
            reached.add(leader.type().code());
            for (String exception : leader.rule().unless()) {
                if (exceptions > 0 && !reached.contains(sought)) {
                    follow(probe.with(List.of(exception)), exceptions - 1, sought, reached);
                }
            }
        });
    }

    private void tie(Probe probe, Set<Set<EventCode>> tied) {
        List<Row> ranking = ranking(probe);
        if (ranking.size() < 2) {
            return;
        }
        Row first = ranking.get(0);
        Row second = ranking.get(1);
        if (second.firm()
                && Row.RANK.compare(first, second) == 0
                && tied.add(Set.of(first.type().code(), second.type().code()))) {
            String message = "%s and %s overlap: a call with “%s” fits both at weight %d, so only their order decides."
                    .formatted(
                            first.type().code(),
                            second.type().code(),
                            String.join("” and “", probe.facts()),
                            first.rule().weight());
            findings.add(warning(message, first.citation()).alsoIn(List.of(second.citation())));
        }
    }

    /** A limit is there to decide, so a mere guess on one side of it is a gap. */
    private void amounts(QuestionRule ask, Citation citation) {
        for (QuestionRule.Choice side : ask.choices()) {
            if (probes(ask).stream()
                    .anyMatch(
                            probe -> ranking(probe.with(side.facts())).stream().noneMatch(Row::firm))) {
                findings.add(warning(side.label() + " is a gap: no criterion firmly fits it.", citation));
            }
        }
    }

    private void answers(QuestionRule ask, Citation citation) {
        List<Probe> probes = probes(ask);
        for (QuestionRule.Choice answer : ask.choices()) {
            if (!probes.isEmpty()
                    && probes.stream()
                            .allMatch(it ->
                                    choice.silentOn(it.with(answer.facts()).facts(), it.fireSeason()))) {
                findings.add(warning(
                        "The answer “%s” to “%s” is a gap: it leads to no type, caution or further question."
                                .formatted(answer.label(), ask.text()),
                        citation));
            }
        }
    }

    private List<Probe> probes(Conditional rule) {
        return Stream.of(new Probe(rule.all(), false), new Probe(rule.all(), true))
                .flatMap(bare -> rule.any().isEmpty()
                        ? Stream.of(bare)
                        : rule.any().stream().map(fact -> bare.with(List.of(fact))))
                .filter(probe -> established.containsAll(probe.facts()))
                .toList();
    }

    private List<Row> ranking(Probe probe) {
        return choice.ranking(probe.facts(), probe.fireSeason());
    }
}
