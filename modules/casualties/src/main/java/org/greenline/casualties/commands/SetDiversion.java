package org.greenline.casualties.commands;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.casualties.hospitals.HospitalQueries;
import org.greenline.casualties.hospitals.HospitalState;
import org.greenline.casualties.hospitals.Hospitals;
import org.greenline.casualties.rules.Hospital;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.LockScope;
import org.greenline.incidents.commands.NoResult;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.kernel.TypedTime;
import org.greenline.schema.casualties.HospitalReport;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/**
 * Puts a hospital on diversion, or takes it off. The units that are on their way to it are to be told.
 *
 * @param until as typed; empty when the hospital gave no end
 */
public record SetDiversion(
        HospitalWord word,
        boolean diverting,
        @Nullable String until,
        @Nullable String reason) implements Command<NoResult> {
    private static final Duration LONGEST = Duration.ofDays(31);

    @Override
    public LockScope scope(IdLookup lookup) {
        return LockScope.of(lookup.part(HospitalQueries.class)
                .incidentsSendingTo(word.named(lookup).name()));
    }

    @Override
    public NoResult decide(Decision decision) {
        Hospital hospital = word.named(decision);
        Hospitals hospitals = new Hospitals(decision);
        HospitalState before = hospitals.state(hospital);
        HospitalReport report = word.report(decision, HospitalReport.Kind.DIVERSION, before.diversion());
        String end = TypedText.line("until", "The end", until, 60);
        String why = TypedText.line("reason", "The reason", reason, 200);
        if (diverting) {
            report.divert(end.isEmpty() ? null : TypedTime.coming("until", end, decision.localTime(), LONGEST), why);
        } else if (end.isEmpty() && why.isEmpty()) {
            report.endDiversion();
        } else {
            throw new BadInput(
                    end.isEmpty() ? "reason" : "until", "Only a diversion that begins has an end or a reason.");
        }
        HospitalState now =
                word.record(decision, report, it -> hospital.spoken() + " is " + it.diversionInWords() + ".");
        String news = decision.answer();
        Instant ends = report.endsAt();
        if (diverting && ends != null) {
            CountChecks.warn(decision, mayHavePassed(end, Duration.between(decision.when(), ends)));
        }
        if (diverting && !now.diverting()) {
            CountChecks.tell(decision, "That is too old to warn by.");
        }
        List<PatientTransport> inbound = now.diverting() == before.diverting()
                ? List.of()
                : hospitals.inbound(hospital, decision.scopeOf(this).incidents());
        for (PatientTransport trip : inbound) {
            decision.log(trip.incidentId(), LogKind.HOSPITAL, news + " " + trip.carrier() + " is on its way there.");
            if (now.diverting()) {
                HospitalWarnings.tell(decision, trip, news, now.rules().clauseOf(hospital));
            } else if (!now.full()) {
                Tasks.withdraw(decision, trip.incidentId(), HospitalWarnings.topic(trip));
            }
        }
        if (now.diverting() && !inbound.isEmpty()) {
            CountChecks.tell(
                    decision,
                    "Tell those on their way there: "
                            + inbound.stream().map(PatientTransport::carrier).collect(joining(", ")) + ".");
        }
        return NoResult.DONE;
    }

    /** A time of day that was nearer the last time round than it will be the next. */
    static String mayHavePassed(String typed, Duration ahead) {
        return typed.matches("(?i)\\d{4}|\\d{1,2}:\\d{2}(?: ?[ap]m)?|\\d{1,2} ?[ap]m")
                        && ahead.multipliedBy(2).compareTo(Duration.ofDays(1)) > 0
                ? "The next %s is %d h away. If the diversion has ended, write \"off\"."
                        .formatted(typed, ahead.plusMinutes(30).toHours())
                : "";
    }
}
