package org.greenline.casualties.commands;

import org.greenline.casualties.counts.PatientTally;
import org.greenline.casualties.rules.CasualtyRules;
import org.greenline.incidents.commands.Decision;
import org.greenline.incidents.tasks.Tasks;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogKind;

/** Questions a count that has stopped adding up, and keeps a task on the board until it does again. */
final class CountChecks {
    static final String MERGE_TOPIC = "merged patients";

    private static final String TOPIC = "patient count";

    private CountChecks() {}

    /** A closed incident's numbers can still be put right. */
    static Incident countable(Decision decision, long id) {
        Incident incident = decision.incident(id);
        return incident.mergedInto() == null ? incident : decision.openIncident(id);
    }

    /** Gives the doubt, if the change has raised it; else empty. */
    static String review(Decision decision, long incident, PatientTally before) {
        PatientTally now = PatientTally.of(decision, incident);
        if (before.unsettled().total() > 0 && now.unsettled().total() == 0) {
            Tasks.withdraw(decision, incident, MERGE_TOPIC);
        }
        String doubt = now.doubt();
        if (doubt.equals(before.doubt())) {
            return "";
        }
        Tasks.withdraw(decision, incident, TOPIC);
        if (!doubt.isEmpty()) {
            Citation clause = CasualtyRules.of(decision.manual()).countingClause();
            decision.log(incident, LogKind.PATIENTS, doubt + " It was recorded all the same.", clause);
            if (decision.incident(incident).closedAt() == null) {
                Tasks.raise(
                        decision,
                        incident,
                        TOPIC,
                        doubt + " Ask command, and give the right numbers after \"#" + incident + " patients\".",
                        clause);
            }
        }
        return doubt;
    }

    /** As {@link #review}, and a console is asked first. */
    static void question(Decision decision, long incident, PatientTally before) {
        String doubt = review(decision, incident, before);
        if (!doubt.isEmpty()) {
            decision.askAlso(doubt + " Would record it all the same.");
            tell(decision, doubt);
        }
    }

    /** Logs the count as it now stands, after words that say why. Gives the line. */
    static String log(Decision decision, long incident, String why) {
        PatientTally now = PatientTally.of(decision, incident);
        String line = why
                + (now.counted() ? " Patients: " + now.foundInWords() + "." : " No count stands.")
                + (now.counted() && !now.trips().isEmpty() ? " " + now.onSceneInWords() : "");
        decision.log(
                incident,
                LogKind.PATIENTS,
                line,
                CasualtyRules.of(decision.manual()).countingClause());
        return line;
    }

    /** A console is asked first, and a route has it in its answer. Empty words do nothing. */
    static void warn(Decision decision, String words) {
        if (!words.isEmpty()) {
            decision.askAlso(words);
            tell(decision, words);
        }
    }

    /** Adds to the answer, which a status puts its own words before. */
    static void tell(Decision decision, String words) {
        decision.answer(decision.answer() + " " + words);
    }
}
