package org.greenline.allcall;

import static java.util.stream.Collectors.joining;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.access.Caller;
import org.greenline.allcall.AllCallFiles.Held;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.rules.AllCallPractice.Act;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.allcall.rules.StagingEvent;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.ChannelDesk;
import org.greenline.incidents.Holds;
import org.greenline.incidents.IncidentFiles;
import org.greenline.incidents.RadioDesk;
import org.greenline.incidents.RadioPractice;
import org.greenline.incidents.Tasks;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.resources.Fleet;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.RadioPlan;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** An all-call's staging area, and its units' way through it. */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class StagingDesk {
    private static final int MOST_AT_ONCE = 200;

    @Inject
    ManualShelf shelf;

    @Inject
    AllCallFiles files;

    @Inject
    IncidentFiles incidents;

    @Inject
    Situations situations;

    @Inject
    CallDesk calls;

    @Inject
    ChannelDesk channels;

    @Inject
    RadioDesk radio;

    @Inject
    Holds holds;

    @Inject
    Tasks tasks;

    @Inject
    Callout callout;

    @Inject
    Checklist checklist;

    @Inject
    Fleet fleet;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    /** What is left blank stays as it is, so two operators can each name one. */
    public void staff(long id, @Nullable String manager, @Nullable String assistant) {
        String newManager = Situations.manager(manager);
        String newAssistant = Situations.assistant(assistant);
        if (newManager.isEmpty() && newAssistant.isEmpty()) {
            throw new BadInput("manager", "Name the manager, or the trainee or fire officer.");
        }
        AllCall call = files.lockStanding(id);
        call.staff(
                newManager.isEmpty() ? call.staging().manager() : newManager,
                newAssistant.isEmpty() ? call.staging().assistant() : newAssistant);
        callout.log(
                call,
                LogKind.REQUEST,
                call.staging().staff(),
                AllCallRules.of(shelf.inForce()).cite(Act.STAFF_STAGING));
        if (!newManager.isEmpty()) {
            checklist.managerNamed(call);
        }
    }

    /** Moves every unit that is not yet assigned to a new event on the channel. Later requests go there too. */
    @RolesAllowed(SUPERVISOR)
    public void openStagingEvent(long id, @Nullable String typedChannel) {
        String channel = Typed.required("channel", "The control channel", typedChannel, 60);
        Cited<StagingEvent> rule = AllCallRules.of(shelf.inForce()).stagingEvent();
        AllCall call = files.lockStanding(id);
        files.stagingEvent(call).ifPresent(open -> {
            throw new Conflict("Event #" + open.id() + " is already open for the staging area.");
        });
        if (channel.equalsIgnoreCase(
                incidents.get(call.incidentId()).radioPlan().commandChannel())) {
            throw new BadInput("channel", channel + " is the incident's own channel. Give another.");
        }
        String place = call.staging().site() + " Staging";
        Whereabouts site = new Whereabouts(place, situations.staging(call).position(), null);
        Incident event = incidents.get(
                calls.take(Call.of("", site, Map.of(), rule.rule().eventType().text()), Turnout.of(List.of()), null));
        call.stageOn(event.id());
        files.held(call).stream()
                .filter(it -> it.stage().holdsUnit() && it.stage() != Stage.ASSIGNED)
                .forEach(it -> it.row().follow(holds.move(it.assignment(), event)));
        channels.establish(event.id(), channel, null, call.staging().site());
        String text = "The surge for incident #%d is on staging event #%d, on %s."
                .formatted(call.incidentId(), event.id(), channel);
        callout.log(call, LogKind.RADIO, text, rule.citation());
    }

    /**
     * Records that units are en route, at staging, assigned or released. For a unit that is only requested, the
     * dispatcher's word counts as its confirmation.
     *
     * @param names designators or task forces; a task force moves those of its units that are confirmed and behind
     * @param assignment what they are assigned to, if that is known
     */
    public void advance(long id, List<String> names, Stage to, @Nullable String assignment) {
        UnitStatus status = statusFor(to);
        String work = Typed.line("assignment", "The assignment", assignment, 200);
        if (names.isEmpty() || names.size() > MOST_AT_ONCE) {
            throw new BadInput("units", "Name from 1 to " + MOST_AT_ONCE + " units or task forces.");
        }
        AllCall call = files.lock(id);
        List<Held> out =
                files.held(call).stream().filter(it -> it.stage().holdsUnit()).toList();
        List<Held> moving =
                names.stream().flatMap(name -> named(name, out, to)).distinct().toList();
        if (moving.isEmpty()) {
            throw new Conflict("No confirmed unit of " + String.join(", ", names) + " has that step still ahead.");
        }
        moving.stream()
                .filter(it -> it.stage() == Stage.REQUESTED && to != Stage.RELEASED)
                .forEach(it -> it.row().answer(true, caller.name(), clock.instant()));
        if (to == Stage.ASSIGNED) {
            assign(call, moving, work);
        }
        radio.report(moving.stream().map(Held::name).toList(), status);
    }

    private Stream<Held> named(String name, List<Held> out, Stage to) {
        List<Held> force = out.stream()
                .filter(it -> !name.isBlank() && it.row().taskForce().equalsIgnoreCase(name.strip()))
                .toList();
        if (!force.isEmpty()) {
            return force.stream()
                    .filter(it -> to == Stage.RELEASED
                            || (it.stage() != Stage.REQUESTED && it.stage().compareTo(to) < 0));
        }
        long unit = fleet.named("units", name).id();
        return Stream.of(out.stream()
                .filter(it -> it.unit().id() == unit)
                .findFirst()
                .orElseThrow(() -> new Conflict(name.strip() + " is not out on this all-call.")));
    }

    private void assign(AllCall call, List<Held> units, String work) {
        Incident incident = incidents.get(call.incidentId());
        for (Held unit : units) {
            unit.row().note(work);
            unit.row().follow(holds.move(unit.assignment(), incident));
        }
        String names = units.stream().map(Held::name).collect(joining(", "));
        callout.log(call, LogKind.DISPATCH, "Assigned " + names + (work.isEmpty() ? "." : " to " + work + "."), null);
        RadioPlan plan = incident.radioPlan();
        String onAir = new RadioPlan(plan.commandChannel(), plan.tacticalChannel(), "").inWords();
        if (!onAir.isEmpty()) {
            tasks.raise(
                    incident.id(),
                    "",
                    "Tell " + names + ": " + onAir + ".",
                    RadioPractice.cite(shelf.inForce(), RadioPractice.Act.TELL_CHANNELS));
        }
    }

    private static UnitStatus statusFor(Stage stage) {
        return switch (stage) {
            case EN_ROUTE -> UnitStatus.EN_ROUTE;
            case AT_STAGING -> UnitStatus.STAGED;
            case ASSIGNED -> UnitStatus.ON_SCENE;
            case RELEASED -> UnitStatus.AVAILABLE;
            case GAP, REQUESTED, CONFIRMED, DECLINED ->
                throw new BadInput("stage", "The stage is EN_ROUTE, AT_STAGING, ASSIGNED or RELEASED.");
        };
    }
}
