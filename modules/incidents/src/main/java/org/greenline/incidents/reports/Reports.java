package org.greenline.incidents.reports;

import static java.util.Comparator.comparing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.BadInput;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportOnConditions;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** An incident's reports, taken together. */
public final class Reports {

    /** The topic that the first release gave the task to read the latest report on the air. */
    private static final String PARAPHRASE = "paraphrase";

    private Reports() {}

    /** The latest word on each item of the form, from the reports that are not struck through and the running count. */
    public static FilledReport standing(Snapshot at, long incident, ReportForm form) {
        Map<String, String> latest = new HashMap<>();
        at.rowsOn(incident, ReportOnConditions.class).stream()
                .filter(it -> !it.struck())
                .forEach(it -> latest.putAll(it.answers()));
        CountRecorder.in(at).ifPresent(it -> latest.putAll(it.answers(at, incident, form)));
        return FilledReport.within(form, latest);
    }

    /** Every answer to an item whose label speaks of hazards, oldest first. Only a strike takes one back, since a later one may be a second hazard. */
    public static List<String> hazards(Snapshot at, long incident) {
        return at.rowsOn(incident, ReportOnConditions.class).stream()
                .filter(it -> !it.struck())
                .flatMap(it -> it.answers().entrySet().stream())
                .filter(it -> it.getKey().toLowerCase(Locale.ROOT).contains("hazard")
                        && FilledReport.saysSomething(it.getValue()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    /** Takes back what the report said, its tasks and the command that it took. What it asked for stays outstanding. */
    public static void strike(Decision decision, Incident incident, ReportOnConditions report) {
        List<ReportOnConditions> all = decision.rowsOn(incident.id(), ReportOnConditions.class);
        decision.edit(report).strike();
        int place = all.indexOf(report);
        Tasks.withdraw(
                decision,
                incident.id(),
                task -> (task.topic() + ":").startsWith(topic(place) + ":")
                        || (place == all.size() - 1 && task.topic().equals(PARAPHRASE)));
        CountRecorder.in(decision).ifPresent(it -> it.struck(decision, incident.id(), place));
        List<ReportOnConditions> left = all.stream().filter(it -> !it.struck()).toList();
        decision.edit(incident)
                .reportMade(left.isEmpty() ? "" : left.get(left.size() - 1).form());
        Predicate<ReportOnConditions> tookCommand = it -> ReportRules.of(decision.manual())
                .formTitled(it.form())
                .filter(form -> FilledReport.within(form, it.answers()).takesCommand())
                .isPresent();
        if (incident.command().equals(report.reporter()) && tookCommand.test(report)) {
            String before = left.stream()
                    .filter(tookCommand)
                    .map(ReportOnConditions::reporter)
                    .filter(name -> Assignments.on(decision, incident.id()).stream()
                            .anyMatch(held -> held.designator().equals(name)))
                    .reduce("", (earlier, later) -> later);
            if (!before.equals(incident.command())) {
                decision.edit(incident).passCommandTo(before);
                decision.log(incident.id(), LogKind.REPORT, (before.isEmpty() ? "Nobody" : before) + " has command.");
            }
        }
    }

    /** The topic of the tasks that the latest report raised, which go if it is struck through. A colon and more may follow. */
    public static String latestTopic(Snapshot at, long incident) {
        return topic(at.rowsOn(incident, ReportOnConditions.class).size() - 1);
    }

    /** @param place the report's place among the incident's, from 0 */
    static String topic(int place) {
        return "report:" + place;
    }

    static UnitView reporter(Snapshot at, Incident incident, @Nullable String typed) {
        List<UnitView> units = at.units(Assignments.unitsOn(at, incident.id()));
        if (typed != null && !typed.isBlank()) {
            UnitView named = at.units(List.of(at.unitCalled("from", typed))).get(0);
            if (units.stream().noneMatch(unit -> unit.id() == named.id())) {
                throw new BadInput("from", named.designator() + " is not on incident #" + incident.id() + ".");
            }
            return named;
        }
        return units.stream()
                .filter(unit -> Assignments.name(unit).equals(incident.command()))
                .findFirst()
                .or(() -> units.stream()
                        .filter(unit -> unit.status() == UnitStatus.ON_SCENE)
                        .min(comparing(UnitView::statusSince)))
                .orElseThrow(() -> new BadInput("from", "No unit is on scene. Name the unit that reports."));
    }
}
