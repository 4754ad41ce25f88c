package org.greenline.web.allcall;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Predicate;
import org.greenline.allcall.AgencyDesk;
import org.greenline.allcall.AllCallBoard;
import org.greenline.allcall.AllCallDesk;
import org.greenline.allcall.AllCallView;
import org.greenline.allcall.StagingDesk;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.IncidentDesk;
import org.greenline.kernel.BadInput;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.jspecify.annotations.Nullable;

/** One all-call as its page shows it, read afresh for each request. */
@Model
public class AllCallPage {
    @Inject
    AllCallBoard board;

    @Inject
    AllCallDesk desk;

    @Inject
    StagingDesk staging;

    @Inject
    AgencyDesk agencies;

    @Inject
    IncidentDesk incidents;

    @Inject
    KeyedActs acts;

    private @Nullable AllCallView call;

    public void load() {
        call = board.allCall(ButtonParameters.number("id"));
    }

    public void act() {
        long id = ButtonParameters.number("id");
        ButtonPress.attempt(acts, press -> {
            switch (press.act()) {
                case "confirm", "decline" ->
                    agencies.answer(id, press.target(), press.act().equals("confirm"), press.first());
                case "EN_ROUTE", "AT_STAGING", "ASSIGNED", "RELEASED" ->
                    staging.advance(id, List.of(press.target()), Stage.valueOf(press.act()), press.first());
                case "substitute" ->
                    desk.substituteUnlessInDoubt(id, ButtonParameters.number("target"), press.first())
                            .ifPresent(question -> {
                                throw new BadInput("anyway", question);
                            });
                case "substitute-anyway" -> desk.substitute(id, ButtonParameters.number("target"), press.first());
                case "move-staging" -> staging.move(id, press.first(), press.second());
                case "staff" -> staging.staff(id, press.first(), press.second());
                case "staging-event" -> staging.openStagingEvent(id, press.first());
                case "stand-down" -> desk.standDown(id, press.first());
                case "done" -> incidents.tickOff(ButtonParameters.number("second"), ButtonParameters.number("target"));
                default -> throw ButtonPress.unknown();
            }
        });
        load();
    }

    public @Nullable AllCallView getCall() {
        return call;
    }

    /** What a stand-down would do now. */
    public String standDownEffect(AllCallView of) {
        return "Would stay: %s. Would be released: %s."
                .formatted(
                        unitsThatAre(of, Stage::stays), unitsThatAre(of, stage -> stage.holdsUnit() && !stage.stays()));
    }

    private static String unitsThatAre(AllCallView of, Predicate<Stage> at) {
        String names = of.taskForces().stream()
                .flatMap(force -> force.units().stream())
                .filter(unit -> at.test(unit.stage()))
                .map(Lineup.CalledUnit::designator)
                .collect(joining(", "));
        return names.isEmpty() ? "no unit" : names;
    }

    /** The buttons beside a unit. One that has a patient while on the staging event has yet to be moved to the incident. */
    public List<Stage> stepsFor(Lineup.CalledUnit unit) {
        AllCallView.SeparateEvent event = call == null ? null : call.stagingEvent();
        boolean unmoved =
                unit.stage() == Stage.ASSIGNED && event != null && event.units().contains(unit.designator());
        return stepsAfter(unmoved ? Stage.AT_STAGING : unit.stage());
    }

    private static List<Stage> stepsAfter(Stage stage) {
        return switch (stage) {
            case CONFIRMED -> List.of(Stage.EN_ROUTE, Stage.AT_STAGING, Stage.RELEASED);
            case EN_ROUTE -> List.of(Stage.AT_STAGING, Stage.RELEASED);
            case ON_SCENE -> List.of(Stage.AT_STAGING, Stage.ASSIGNED, Stage.RELEASED);
            case AT_STAGING -> List.of(Stage.ASSIGNED, Stage.RELEASED);
            case ASSIGNED -> List.of(Stage.RELEASED);
            default -> List.of();
        };
    }

    /** Each button that one of its units has. */
    public List<Stage> stepsOf(Lineup force) {
        return force.name().equals(Lineup.OTHERS)
                ? List.of()
                : force.units().stream()
                        .flatMap(unit -> stepsAfter(unit.stage()).stream())
                        .distinct()
                        .sorted()
                        .toList();
    }
}
