package org.greenline.casualties.commands;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.greenline.casualties.counts.CountChange;
import org.greenline.casualties.counts.CountWords;
import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.counts.Patients;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.incidents.reports.CountRecorder;
import org.greenline.incidents.reports.FilledReport;
import org.greenline.incidents.reports.ReportForm;
import org.greenline.incidents.reports.Reports;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.schema.casualties.PatientTransport;
import org.greenline.schema.casualties.TriageCount;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** What reports, a merge and a close do to the running count. */
@ApplicationScoped
public class RunningCounts implements CountRecorder {
    @Override
    public Map<String, String> answers(Snapshot at, long incident, ReportForm form) {
        Map<String, String> items = countingItems(at, form);
        if (items.isEmpty() || at.rowsOn(incident, TriageCount.class).isEmpty()) {
            return Map.of();
        }
        Map<String, Integer> numbers = PatientTally.of(at, incident).numbers();
        items.replaceAll((label, name) -> Objects.toString(numbers.get(name), ""));
        return items;
    }

    @Override
    public String counted(Decision decision, long incident, int place, FilledReport news) {
        Map<String, String> items = countingItems(decision, news.form());
        if (items.keySet().stream().noneMatch(news.answers()::containsKey)) {
            return "";
        }
        // Earlier reports may have numbers from before the manual had triage classes.
        FilledReport report = decision.rowsOn(incident, TriageCount.class).isEmpty()
                ? Reports.standing(decision, incident, news.form())
                : news;
        Map<String, Integer> stated = new HashMap<>();
        items.forEach((label, name) -> {
            String answer = report.answers().get(label);
            if (answer != null) {
                stated.put(name, answer.matches("\\d{1,4}") ? Integer.parseInt(answer) : 0);
            }
        });
        PatientTally before = PatientTally.of(decision, incident);
        decision.insert(new TriageCount(incident, stated, Map.of(), place, decision.when()));
        CountChange change = new CountChange(
                CasualtyRules.of(decision.manual()),
                new CountWords(CountWords.Meaning.FOUND, stated),
                before,
                PatientTally.of(decision, incident));
        CountChecks.log(decision, incident, "Counted from the report: " + change.inWords() + ".");
        return (change.warning() + " " + CountChecks.review(decision, incident, before)).strip();
    }

    @Override
    public void struck(Decision decision, long incident, int place) {
        PatientTally before = PatientTally.of(decision, incident);
        before.counts().stream()
                .filter(it -> Objects.equals(it.reportPlace(), place))
                .findFirst()
                .ifPresent(count -> {
                    decision.edit(count).strike();
                    CountChecks.log(decision, incident, "The struck report's numbers no longer count.");
                    CountChecks.review(decision, incident, before);
                });
    }

    /** Two counts of one event may be of the same people, so each class keeps the greater, and someone must ask. */
    @Override
    public void merging(Decision decision, Incident from, Incident into) {
        PatientTally theirs = PatientTally.of(decision, from.id());
        if (!theirs.counted() && theirs.trips().isEmpty()) {
            return;
        }
        PatientTally ours = PatientTally.of(decision, into.id());
        for (PatientTransport trip : theirs.trips()) {
            decision.insert(trip.copyAs(into.id(), Trips.nextNumber(decision, into.id())));
            decision.edit(trip).strike();
        }
        if (theirs.counted() || ours.counted()) {
            joinCounts(decision, into.id(), ours, theirs);
        }
        if (theirs.counted()) {
            theirs.counts().forEach(it -> decision.edit(it).strike());
            CountChecks.review(decision, from.id(), theirs);
        }
        if (theirs.kept() || ours.kept()) {
            PatientTally merged = PatientTally.of(decision, into.id());
            String both = had(from, theirs) + " " + had(into, ours);
            decision.askAlso(both + " Together: " + merged.onSceneInWords());
            if (merged.unsettled().total() > 0) {
                Tasks.withdraw(decision, from.id(), CountChecks.MERGE_TOPIC);
                Tasks.withdraw(decision, into.id(), CountChecks.MERGE_TOPIC);
                Tasks.raiseUrgent(
                        decision,
                        into.id(),
                        CountChecks.MERGE_TOPIC,
                        "Ask command for the count of patients. %s Give the right numbers after \"#%d patients\", even if they are the same."
                                .formatted(both, into.id()),
                        null);
            }
            CountChecks.log(decision, into.id(), "Took over the patients and trips of #" + from.id() + ".");
            CountChecks.review(decision, into.id(), ours);
        }
    }

    private static void joinCounts(Decision decision, long into, PatientTally ours, PatientTally theirs) {
        Map<String, Integer> greater = new HashMap<>(ours.numbers());
        theirs.numbers().forEach((name, number) -> greater.merge(name, number, Math::max));
        if (ours.counted() && theirs.counted()) {
            greater.computeIfPresent(
                    CountWords.TOTAL, (name, total) -> Math.max(total, new Patients(greater).total() - total));
        }
        TriageCount joined = decision.insert(new TriageCount(into, greater, Map.of(), null, decision.when()));
        joined.leaveUnsettled(
                PatientTally.of(decision, into).lostInMerging(ours, theirs).byClass());
    }

    private static String had(Incident incident, PatientTally tally) {
        return "#%d had %s, with %d taken%s."
                .formatted(
                        incident.id(),
                        tally.counted() ? tally.foundInWords() : "no count",
                        tally.taken().total(),
                        tally.counted() ? " and " + tally.onScene() + " on scene" : "");
    }

    @Override
    public void closing(Decision decision, Incident incident) {
        if (decision.rowsOn(incident.id(), TriageCount.class).isEmpty()) {
            return;
        }
        PatientTally tally = PatientTally.of(decision, incident.id());
        if (tally.anyMayWait()) {
            String left = "By the count: " + tally.onSceneInWords();
            decision.askAlso(decision.question().isEmpty() ? "Would close #" + incident.id() + ". " + left : left);
            decision.log(
                    incident.id(),
                    LogKind.PATIENTS,
                    "At the close, " + tally.onSceneInWords().replaceFirst("^Up", "up"));
            CountChecks.tell(decision, left);
        }
    }

    /** The class that each label counts. */
    private static Map<String, String> countingItems(Snapshot at, ReportForm form) {
        CasualtyRules rules = CasualtyRules.of(at.manual());
        Map<String, String> items = new HashMap<>();
        form.items().stream()
                .filter(item -> item.answer() == ReportForm.Answer.NUMBER
                        && !rules.classes().isEmpty())
                .forEach(item ->
                        CountWords.countedBy(rules, item.label()).ifPresent(name -> items.put(item.label(), name)));
        return items;
    }
}
