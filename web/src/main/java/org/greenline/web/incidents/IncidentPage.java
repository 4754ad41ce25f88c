package org.greenline.web.incidents;

import static java.util.stream.Collectors.joining;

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
import org.greenline.incidents.SceneDesk;
import org.greenline.incidents.TaskDesk;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.incidents.priorities.Priority;
import org.greenline.incidents.tasks.Dangers;
import org.greenline.incidents.tasks.JoinedTask;
import org.greenline.paging.Inbox;
import org.greenline.paging.PageView;
import org.greenline.resources.StatusTable;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.UnitStatus;
import org.greenline.web.console.ButtonParameters;
import org.jspecify.annotations.Nullable;

/** One incident as its page shows it, read afresh for each request. */
@Model
public class IncidentPage {

    /** With more rows of units than this, a table of them would leave the tasks no room. */
    private static final int MOST_ROWS = 8;

    @Inject
    Board board;

    @Inject
    ReportDesk reports;

    @Inject
    Watch watch;

    @Inject
    Inbox inbox;

    @Inject
    TaskDesk taskDesk;

    @Inject
    SceneDesk scene;

    private List<JoinedTask> tasks = List.of();
    private @Nullable Dangers dangers;
    private List<Vicinity.Nearby> tracked = List.of();
    private List<String> released = List.of();
    private boolean lastLeavingUndoable;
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
        tasks = taskDesk.toDo(view.id());
        dangers = scene.dangers(view.id());
        tracked = board.trackedNear(view.id());
        released = scene.released(view.id());
        lastLeavingUndoable = view.open() && !released.isEmpty() && scene.canUndo(view.id(), released.get(0));
    }

    public @Nullable IncidentView getIncident() {
        return incident;
    }

    /** Newest first. */
    public List<LogLine> getLog() {
        return log;
    }

    /** The latest note or report that is not struck through. */
    public @Nullable LogLine getLatestWord() {
        return log.stream()
                .filter(line -> line.strikable() && (line.kind() == LogKind.NOTE || line.kind() == LogKind.REPORT))
                .findFirst()
                .orElse(null);
    }

    /** What the latest of the further callers said; empty when there is none. */
    public String getLatestCaller() {
        List<String> words = laterWords();
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    /** What the callers between the first and the latest said. */
    public List<String> getOtherCallers() {
        List<String> words = laterWords();
        return words.subList(0, Math.max(0, words.size() - 1));
    }

    private List<String> laterWords() {
        return incident == null ? List.of() : incident.laterWords();
    }

    public List<JoinedTask> getTasks() {
        return tasks;
    }

    /** Names what a Done button stands for. */
    public String idsOf(JoinedTask task) {
        return task.ids().stream().map(String::valueOf).collect(joining("-"));
    }

    public @Nullable Dangers getDangers() {
        return dangers;
    }

    public List<String> getReleased() {
        return released;
    }

    /** Burns and alarm tests nearby. */
    public List<Vicinity.Nearby> getTracked() {
        return tracked;
    }

    public List<Priority> getPriorities() {
        return board.priorities();
    }

    public List<String> getDispositions() {
        return board.dispositions();
    }

    public boolean isCrowded() {
        if (incident == null) {
            return false;
        }
        long divisions = incident.postings().values().stream()
                .map(IncidentView.Posting::division)
                .distinct()
                .count();
        return incident.units().size() + getTeams().size() + (divisions > 1 ? divisions : 0) > MOST_ROWS;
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

    public boolean isLastLeavingUndoable() {
        return lastLeavingUndoable;
    }
}
