package org.greenline.accountability;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.greenline.accountability.benchmarks.ReachBenchmark;
import org.greenline.accountability.benchmarks.WithdrawBenchmark;
import org.greenline.accountability.mayday.DeclareMayday;
import org.greenline.accountability.mayday.EndMayday;
import org.greenline.accountability.rollcall.AnswerForDivision;
import org.greenline.accountability.rollcall.AnswerRollCall;
import org.greenline.accountability.rollcall.BeginRollCall;
import org.greenline.accountability.rollcall.EndRollCall;
import org.greenline.accountability.rollcall.PutOffRollCall;
import org.greenline.accountability.rules.Benchmark;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.Command;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.organisation.AssignDivision;
import org.greenline.incidents.organisation.Divisions;
import org.greenline.incidents.organisation.NameIncident;
import org.greenline.kernel.TypedText;
import org.greenline.schema.accountability.RollCallUnit.ParAnswer;
import org.jspecify.annotations.Nullable;

/** The service for maydays, roll calls, benchmarks, divisions and an incident's name. Each act gives its answer in words. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class AccountabilityDesk {

    @Inject
    Applier applier;

    @Inject
    ManualShelf shelf;

    @RolesAllowed(STAFF)
    public AccountabilityView on(long incident) {
        Snapshot now = applier.snapshot();
        return AccountabilityView.of(now, now.incident(incident).id());
    }

    @RolesAllowed(STAFF)
    public List<String> usualBenchmarks() {
        return Benchmark.names(shelf.inForce());
    }

    @RolesAllowed(STAFF)
    public List<String> usualDivisions() {
        return Divisions.usual(shelf.inForce());
    }

    public String mayday(@Nullable String who, @Nullable String words, @Nullable Long incident) {
        return answer(new DeclareMayday(
                who == null || who.isBlank() ? List.of() : List.of(TypedText.line("who", "The caller", who, 1000)),
                words,
                incident));
    }

    public String endMayday(@Nullable String who, @Nullable String outcome) {
        return answer(new EndMayday(TypedText.required("who", "The caller", who, 100) + ": "
                + TypedText.line("outcome", "The outcome", outcome, 800)));
    }

    public String beginRollCall(long incident) {
        return answer(new BeginRollCall(incident));
    }

    public String answerRollCall(
            long incident, List<String> units, ParAnswer answer, @Nullable Integer crewSize, @Nullable String words) {
        return answer(new AnswerRollCall(units, answer, crewSize, words, incident));
    }

    public String answerForDivision(long incident, String division) {
        return answer(new AnswerForDivision(incident, division));
    }

    public String endRollCall(long incident) {
        return answer(new EndRollCall(incident));
    }

    public String putOffRollCall(long incident) {
        return answer(new PutOffRollCall(incident));
    }

    /** The time is absent for now. */
    public String reach(long incident, @Nullable String benchmark, @Nullable Instant at) {
        return answer(new ReachBenchmark(incident, benchmark, at == null ? "" : at.toString()));
    }

    public String withdraw(long incident, @Nullable String benchmark) {
        return answer(new WithdrawBenchmark(incident, benchmark));
    }

    public String assign(long incident, List<String> units, @Nullable String division) {
        return answer(new AssignDivision(units, division, incident));
    }

    public String name(long incident, @Nullable String name) {
        return answer(new NameIncident(incident, name));
    }

    private String answer(Command<?> command) {
        return applier.apply(command, decision -> true).decision().answer();
    }
}
