package org.greenline.web.incidents;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.greenline.escalation.RequestView;
import org.greenline.escalation.Watch;
import org.greenline.incidents.Board;
import org.greenline.incidents.IncidentView;
import org.greenline.incidents.LogLine;
import org.greenline.incidents.ReportDesk;
import org.greenline.paging.Inbox;
import org.greenline.paging.PageView;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.console.ButtonParameters;
import org.jspecify.annotations.Nullable;

/** One incident as its page shows it, read afresh for each request. */
@Model
public class IncidentPage {

    @Inject
    Board board;

    @Inject
    ReportDesk reports;

    @Inject
    Watch watch;

    @Inject
    Inbox inbox;

    private ReportDesk.@Nullable Sheet sheet;
    private List<RequestView> requests = List.of();
    private @Nullable IncidentView incident;
    private List<LogLine> log = List.of();
    private List<PageView> pages = List.of();
    private List<String> prompts = List.of();

    public void load() {
        IncidentView view = board.incident(ButtonParameters.number("id"));
        List<LogLine> lines = new ArrayList<>(board.log(view.id()));
        Collections.reverse(lines);
        incident = view;
        log = lines;
        sheet = reports.sheet(view.id()).orElse(null);
        requests = watch.requestsOn(view.id());
        pages = inbox.on(view.id());
        prompts = board.prompts(view.eventType());
    }

    public @Nullable IncidentView getIncident() {
        return incident;
    }

    /** Newest first. */
    public List<LogLine> getLog() {
        return log;
    }

    public List<PageView> getPages() {
        return pages;
    }

    public List<String> getPrompts() {
        return prompts;
    }

    /** The buttons beside a unit: what most often comes next. The command line takes any status. */
    public List<UnitStatus> nextStatuses(UnitView unit) {
        return StatusTable.usualNext(unit.status());
    }

    public ReportDesk.@Nullable Sheet getSheet() {
        return sheet;
    }

    /** Tells whose report it is when the form names no unit. */
    public String getUsualReporter() {
        if (incident == null) {
            return "";
        }
        String command = incident.command();
        if (incident.units().stream().anyMatch(unit -> unit.designator().text().equals(command))) {
            return "If blank: " + command + ", in command";
        }
        return incident.units().stream()
                .filter(unit -> unit.status() == UnitStatus.ON_SCENE)
                .min(Comparator.comparing(UnitView::statusSince))
                .map(unit -> "If blank: " + unit.designator().text() + ", longest on scene")
                .orElse("No unit is on scene");
    }

    public List<RequestView> getRequests() {
        return requests;
    }

    /** What reports have asked for, and nobody has yet sent or cancelled. */
    public List<RequestView> getUnsentRequests() {
        return requests.stream().filter(it -> it.outstanding() && it.unsent()).toList();
    }

    /** The teams that have units here, each of which is statused as one. */
    public List<String> getTeams() {
        return incident == null
                ? List.of()
                : incident.postings().values().stream()
                        .map(IncidentView.Posting::team)
                        .filter(team -> !team.isEmpty())
                        .distinct()
                        .sorted()
                        .toList();
    }
}
