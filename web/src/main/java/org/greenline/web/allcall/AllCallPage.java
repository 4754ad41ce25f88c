package org.greenline.web.allcall;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.greenline.allcall.AgencyDesk;
import org.greenline.allcall.AllCallBoard;
import org.greenline.allcall.AllCallDesk;
import org.greenline.allcall.AllCallView;
import org.greenline.allcall.StagingDesk;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Stage;
import org.greenline.incidents.IncidentDesk;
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
                case "substitute" -> desk.substitute(id, ButtonParameters.number("target"), press.first());
                case "staff" -> staging.staff(id, press.first(), press.second());
                case "staging-event" -> staging.openStagingEvent(id, press.first());
                case "stand-down" -> desk.standDown(id, press.first());
                case "done" -> incidents.tickOff(board.allCall(id).incident(), ButtonParameters.number("target"));
                default -> throw ButtonPress.unknown();
            }
        });
        load();
    }

    public @Nullable AllCallView getCall() {
        return call;
    }

    /** The buttons beside a unit that has been confirmed. */
    public List<Stage> stepsAfter(Stage stage) {
        return switch (stage) {
            case CONFIRMED -> List.of(Stage.EN_ROUTE, Stage.AT_STAGING, Stage.RELEASED);
            case EN_ROUTE -> List.of(Stage.AT_STAGING, Stage.RELEASED);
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
