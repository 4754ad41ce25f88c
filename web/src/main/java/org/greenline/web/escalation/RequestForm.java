package org.greenline.web.escalation;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import org.greenline.escalation.Ask;
import org.greenline.escalation.Ask.TeamOrders;
import org.greenline.escalation.Ask.Urgency;
import org.greenline.escalation.RequestDesk;
import org.greenline.escalation.RequestMenu;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.Board;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.kernel.Refusal;
import org.greenline.schema.escalation.Way;
import org.greenline.schema.incidents.LogKind;
import org.greenline.web.console.ActAnswer;
import org.greenline.web.console.ActTimes;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.KeyedActs;
import org.greenline.web.guidelines.PickerTimes;
import org.jspecify.annotations.Nullable;

/** The five ways to ask, with the proposed units or the refusal shown under the fields as they are filled in. */
@Model
public class RequestForm {

    @Inject
    RequestDesk desk;

    @Inject
    Watch watch;

    @Inject
    Board board;

    @Inject
    KeyedActs acts;

    @Inject
    ActTimes times;

    @Inject
    CommandLine commandLine;

    @Inject
    PickerTimes pickerTimes;

    private RequestDesk.@Nullable Proposal proposal;
    private @Nullable RequestMenu menu;
    private boolean unlocated;
    private String refusal = "";

    public void propose() {
        try {
            long incident = ButtonParameters.number("incident");
            proposal = desk.propose(incident, ask());
            unlocated = board.incident(incident).location().position() == null;
        } catch (Refusal e) {
            refusal = String.valueOf(e.getMessage());
        }
    }

    public void send() {
        long incident = ButtonParameters.number("incident");
        acts.once(() -> {
                    commandLine.requireUnchanged(incident, times.late(), LogKind.DISPATCH, "");
                    return ActAnswer.done(inWords(desk.request(incident, ask())));
                })
                .send();
    }

    private static String inWords(RequestDesk.Answer answer) {
        RequestView request = answer.request();
        String units = answer.sent().units().stream()
                .map(pick -> pick.unit().designator().text())
                .collect(joining(", "));
        return "%s for #%d: %s."
                .formatted(
                        request.wording(),
                        request.incident(),
                        !units.isEmpty()
                                ? "sent " + units
                                : request.pagedAhead().isEmpty()
                                        ? "no unit sent yet"
                                        : "paging " + String.join(", ", request.pagedAhead()) + " ahead");
    }

    private Ask ask() {
        return switch (Way.valueOf(ButtonParameters.text("way"))) {
            case UPGRADE -> new Ask.Upgrade(ButtonParameters.text("assignment"));
            case ALARM -> new Ask.Alarm((int) ButtonParameters.number("level"));
            case STRIKE_TEAM -> new Ask.StrikeTeamOf(ButtonParameters.text("letter"), orders());
            case TASK_FORCE -> new Ask.TaskForceOf(ButtonParameters.text("mix"), orders());
            case SINGLE_RESOURCE -> new Ask.Resources(ButtonParameters.text("wanted"));
        };
    }

    private TeamOrders orders() {
        String need = ButtonParameters.text("need");
        boolean planned = need.equals("planned") || need.equals("ahead");
        return new TeamOrders(
                planned ? Urgency.PLANNED : Urgency.IMMEDIATE,
                planned ? pickerTimes.instant("reportAt", ButtonParameters.text("reportAt")) : null,
                ButtonParameters.text("reportTo"),
                need.equals("scene"),
                ButtonParameters.text("teamCommand"),
                ButtonParameters.text("teamTactical"),
                ButtonParameters.text("contact"),
                need.equals("ahead") ? ButtonParameters.text("teamUnits") : null);
    }

    public RequestMenu getMenu() {
        if (menu == null) {
            menu = watch.menu();
        }
        return menu;
    }

    public RequestDesk.@Nullable Proposal getProposal() {
        return proposal;
    }

    public boolean isUnlocated() {
        return unlocated;
    }

    public String getRefusal() {
        return refusal;
    }
}
