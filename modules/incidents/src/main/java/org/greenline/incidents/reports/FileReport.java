package org.greenline.incidents.reports;

import java.util.List;
import java.util.Map;
import org.greenline.guidelines.Cited;
import org.greenline.incidents.ReportDesk;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.IncidentCommand;
import org.greenline.incidents.dispatch.Assignments;
import org.greenline.incidents.rules.RadioPractice;
import org.greenline.incidents.tasks.StagingTasks;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Conflict;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportOnConditions;
import org.jspecify.annotations.Nullable;

/**
 * Records what is new in a report on conditions, under the unit that said it.
 *
 * @param seen what the form showed when it was started; absent when the answers were not typed over a form
 */
public record FileReport(
        long incident,
        @Nullable String from,
        Map<String, String> answers,
        @Nullable Map<String, String> seen) implements IncidentCommand<ReportDesk.Filed> {

    @Override
    public ReportDesk.Filed decide(Decision decision) {
        Incident it = decision.openIncident(incident);
        Cited<ReportForm> cited = ReportRules.of(decision.manual())
                .formFor(it.type())
                .orElseThrow(() -> new Conflict("The manual has no report form for " + it.type() + "."));
        ReportForm form = cited.rule();
        FilledReport typed = FilledReport.of(form, answers);
        UnitView unit = Reports.reporter(decision, it, from);
        String name = Assignments.name(unit);
        FilledReport before = Reports.standing(decision, incident, form);
        FilledReport news = typed.newSince(before, seen, it.command().equals(name));
        int place = decision.rowsOn(incident, ReportOnConditions.class).size();
        String topic = Reports.topic(place);
        decision.insert(new ReportOnConditions(incident, form.title(), name, news.answers(), decision.when()));
        decision.edit(it).reportMade(form.title());

        List<String> missing = before.updatedBy(news).missing();
        String paraphrase = news.paraphrase(unit.spoken(), it.scene().locationText());
        decision.logFrom(
                unit,
                incident,
                LogKind.REPORT,
                paraphrase + (missing.isEmpty() ? "" : " Not reported: " + String.join(", ", missing) + "."),
                cited.citation());
        if (!news.answers().isEmpty()) {
            // An earlier paraphrase stays until it is read, since this one does not repeat it.
            Tasks.raise(
                    decision,
                    incident,
                    topic,
                    "Read on the air: " + paraphrase,
                    RadioPractice.cite(decision.manual(), RadioPractice.Act.PARAPHRASE));
        }
        StagingTasks.described(
                decision, it, topic, name, String.join(". ", news.answers().values()));
        if (news.takesCommand()) {
            PassCommand.pass(decision, it, name, cited.citation());
        }
        news.notifications().stream()
                .filter(party -> !before.notifications().contains(party))
                .forEach(party -> Tasks.raise(decision, incident, topic, "Notify " + party + ".", cited.citation()));
        decision.consequences().forEach(each -> each.reported(decision, it, unit, new Cited<>(news, cited.citation())));
        String doubt = CountRecorder.in(decision)
                .map(counts -> counts.counted(decision, incident, place, news))
                .orElse("");
        decision.askFirst(doubt);
        return new ReportDesk.Filed(paraphrase, missing, news.resourcesNeeded(), doubt);
    }
}
