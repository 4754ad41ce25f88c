package org.greenline.accountability.benchmarks;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.greenline.accountability.rules.Benchmark;
import org.greenline.accountability.rules.RollCallReminder;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.accountability.ReachedBenchmark;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the time at which the incident reached a benchmark.
 *
 * @param time its true time, as {@link TypedTime#past} reads it; blank for now. With one, it corrects the time kept
 */
public record ReachBenchmark(long incident, @Nullable String benchmark, String time)
        implements IncidentCommand<NoResult> {

    @Override
    public NoResult decide(Decision decision) {
        String typed = TypedText.required("benchmark", "The benchmark", benchmark, Benchmark.LONGEST);
        Incident it = decision.openIncident(incident);
        Optional<Cited<Benchmark>> rule = Benchmark.meant(decision.manual(), typed);
        String name = rule.map(known -> known.rule().name()).orElse(typed);
        ZonedDateTime now = decision.localTime();
        Instant at = time.isBlank() ? decision.when() : TypedTime.past("at", time, now, decision.when());
        // A typed time has no seconds.
        if (at.isBefore(it.openedAt().truncatedTo(ChronoUnit.MINUTES))) {
            throw new BadInput(
                    "at",
                    "%s is before #%d opened, at %s."
                            .formatted(TypedTime.said(at, now), incident, TypedTime.said(it.openedAt(), now)));
        }
        ReachedBenchmark earlier = standing(decision, incident, name).orElse(null);
        if (earlier != null && time.isBlank()) {
            decision.answer(
                    "#%d has been “%s” since %s.".formatted(incident, name, TypedTime.said(earlier.reachedAt(), now)));
            return NoResult.DONE;
        }
        String text = "“" + name + "”" + (time.isBlank() ? "" : " at " + TypedTime.said(at, now))
                + (earlier == null ? "." : ", not at " + TypedTime.said(earlier.reachedAt(), now) + ".");
        if (earlier != null) {
            decision.edit(earlier).withdraw();
        }
        decision.insert(new ReachedBenchmark(incident, name, at));
        decision.log(
                incident,
                LogKind.BENCHMARK,
                "Benchmark: " + text,
                rule.map(Cited::citation).orElse(null));
        if (rule.isEmpty()) {
            decision.askFirst(
                    "“" + name + "” is not one of the manual's benchmarks. Would keep it as one on #" + incident + ".");
        }
        boolean endsReminders = RollCallReminder.of(decision.manual(), it.type())
                .filter(reminder -> reminder.rule().until().contains(name))
                .isPresent();
        decision.answer("#%d, %s at %s: %s%s"
                .formatted(
                        incident,
                        it.type(),
                        it.scene().locationText(),
                        text,
                        endsReminders ? " Its reminders of a roll call end." : ""));
        return NoResult.DONE;
    }

    static Optional<ReachedBenchmark> standing(Snapshot at, long incident, String name) {
        return at.rowsOn(incident, ReachedBenchmark.class).stream()
                .filter(it -> !it.withdrawn() && it.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
