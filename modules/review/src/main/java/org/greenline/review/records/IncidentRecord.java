package org.greenline.review.records;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Labels;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.printing.Tag;
import org.greenline.kernel.Citation;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;

/** An incident on paper: its facts, its units' times, its whole log, and each clause that the log cites, as it read. */
final class IncidentRecord {
    private IncidentRecord() {}

    static byte[] print(Dossier dossier, ManualHistory manual, RuleCatalogue rules, Paper paper) {
        return paper.print("Incident record", false, body -> {
            facts(body, dossier, paper);
            units(body, dossier.runs(), paper);
            log(body, dossier, paper);
            clauses(body, dossier, manual, rules);
        });
    }

    private static void facts(Tag body, Dossier dossier, Paper paper) {
        Incident it = dossier.incident();
        Scene scene = it.scene();
        String position = scene.lat() == null
                ? "Unlocated"
                : String.format(
                        Locale.US,
                        "%.5f, %.5f%s",
                        scene.lat(),
                        scene.lon(),
                        scene.approximate() ? " (approximate)" : "");
        String area = Objects.toString(scene.agency(), "") + (scene.sra() ? " State Responsibility Area" : "");
        String revisions = it.revisions().entrySet().stream()
                .map(revision -> Citation.nameOf(revision.getKey()) + " rev. " + revision.getValue())
                .collect(joining(", "));
        Paper.boxes(
                body,
                "Number",
                "#" + it.id(),
                "Event type",
                it.type() + ", " + it.typeName(),
                "Alarm level",
                "" + it.alarmLevel());
        Paper.boxes(body, "Location", scene.locationText(), "Position", position, "Area", area.strip());
        Paper.boxes(
                body,
                "Call answered",
                paper.full(dossier.answeredAt()),
                "Opened by " + it.openedBy(),
                paper.full(it.openedAt()),
                "Closed",
                paper.full(it.closedAt()));
        Paper.boxes(
                body,
                "Disposition",
                it.disposition(),
                "Command",
                it.command(),
                "Channels and staging",
                it.radioPlan().inWords());
        Paper.boxes(body, "Manual in force at the opening", revisions);
    }

    private static void units(Tag body, List<Run> runs, Paper paper) {
        body.add("h2").write(runs.isEmpty() ? "No unit was sent" : "Units");
        if (runs.isEmpty()) {
            return;
        }
        Tag table = Paper.table(
                body, "units", List.of("Unit", "Agency", "Dispatched", "En route", "Staged", "On scene", "Released"));
        for (Run run : runs) {
            Paper.row(
                    table,
                    run.designator(),
                    run.agency(),
                    paper.brief(run.assignment().dispatchedAt()),
                    paper.brief(run.reached(UnitStatus.EN_ROUTE)),
                    paper.brief(run.reached(UnitStatus.STAGED)),
                    paper.brief(run.reached(UnitStatus.ON_SCENE)),
                    paper.brief(run.assignment().releasedAt()));
        }
    }

    private static void log(Tag body, Dossier dossier, Paper paper) {
        body.add("h2").write("Log");
        Set<Long> struck = dossier.struck();
        Tag table = Paper.table(body, "log", List.of("Time", "By", "Kind", "Entry", "Clause"));
        for (LogEntry entry : dossier.log()) {
            boolean gone = struck.contains(entry.id());
            Citation clause = entry.citation();
            Tag row = Paper.row(
                    table,
                    paper.brief(entry.loggedAt()),
                    entry.loggedBy(),
                    Labels.of(entry.kind().name()) + (gone ? ", struck" : ""));
            Paper.lines(row.add("td", gone ? "struck" : ""), entry.wording());
            row.add("td").write(clause == null ? "" : label(clause));
        }
    }

    private static void clauses(Tag body, Dossier dossier, ManualHistory manual, RuleCatalogue rules) {
        body.add("h2").write("Clauses cited");
        dossier.log().stream()
                .map(LogEntry::citation)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(cited -> manual.edition(cited.document(), cited.revision())
                        .flatMap(edition -> edition.clause(cited.key()))
                        .ifPresent(clause -> clause(body, cited, clause, rules)));
    }

    private static void clause(Tag body, Citation cited, ClauseText clause, RuleCatalogue rules) {
        Tag block = body.add("div", "clause");
        block.add("b").write(label(cited) + ": " + clause.heading());
        Paper.lines(block, clause.text());
        // A run card is often nothing but its rule.
        if (clause.text().isEmpty()) {
            clause.rules().forEach(rule -> Paper.lines(block, rules.describe(rule)));
        }
    }

    private static String label(Citation clause) {
        return clause.label() + ", rev. " + clause.revision();
    }
}
