package org.greenline.review.records;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.kernel.Citation;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;

/** An incident on paper: its facts, its units' times, its whole log, and each clause that the log cites, as it read. */
final class IncidentRecord {
    private IncidentRecord() {}

    static byte[] print(
            Dossier dossier, RecordSections sections, ManualHistory manual, RuleCatalogue rules, FormLayout layout) {
        return layout.print("Incident record", false, body -> {
            facts(body, dossier, manual, layout);
            units(body, dossier.responses(), layout);
            sections.print(body, dossier, layout);
            log(body, dossier, layout);
            clauses(body, dossier, manual, rules);
        });
    }

    private static void facts(HtmlElement body, Dossier dossier, ManualHistory manual, FormLayout layout) {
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
        boxIfAny(body, "Incident name", Stream.of(it.name()));
        FormLayout.boxes(
                body,
                "Number",
                "#" + it.id(),
                "Event type",
                it.type() + ", " + it.typeName(),
                "Alarm level",
                "" + it.alarmLevel());
        FormLayout.boxes(
                body,
                "Priority",
                Priorities.of(manual.latest()).of(it) + priorityBasis(it),
                "Callers",
                dossier.callers().stream().map(ReportingParty::inWords).collect(joining("\n")));
        FormLayout.boxes(body, "Location", scene.locationText(), "Position", position, "Area", area.strip());
        FormLayout.boxes(
                body,
                "Call answered",
                layout.full(dossier.answeredAt()),
                "Opened by " + it.openedBy(),
                layout.full(it.openedAt()),
                "Closed",
                layout.full(it.closedAt()));
        FormLayout.boxes(
                body,
                "Disposition",
                it.disposition(),
                "Command",
                CommandHistory.of(dossier).inWords(layout),
                "Channels and staging",
                it.radioPlan().inWords());
        boxIfAny(
                body,
                "Reopened",
                dossier.log().stream()
                        .filter(line -> line.kind() == LogKind.REOPENED)
                        .map(line -> layout.full(line.loggedAt())));
        boxIfAny(
                body,
                "Merged into this incident, each with a log of its own",
                dossier.withMerged()
                        .skip(1)
                        .map(other -> "#%d, %s, opened %s"
                                .formatted(
                                        other.incident().id(),
                                        other.name(),
                                        layout.full(other.incident().openedAt()))));
        FormLayout.boxes(body, "Manual in force at the opening", revisions);
    }

    private static String priorityBasis(Incident incident) {
        if (incident.priority() == null) {
            return ", by its type today; none was recorded";
        }
        return incident.priorityOverridden() ? ", set by the dispatcher" : "";
    }

    private static void boxIfAny(HtmlElement body, String label, Stream<String> lines) {
        String text = lines.collect(joining("\n"));
        if (!text.isEmpty()) {
            FormLayout.boxes(body, label, text);
        }
    }

    private static void units(HtmlElement body, List<UnitTimes> responses, FormLayout layout) {
        body.add("h2").write(responses.isEmpty() ? "No unit was sent" : "Units");
        if (responses.isEmpty()) {
            return;
        }
        boolean allCall = responses.stream().anyMatch(it -> it.requested() != null);
        List<UnitStatus> statuses = UnitTimes.statusesOf(responses);
        List<String> headings = new ArrayList<>(List.of("Unit", "Dispatched"));
        if (allCall) {
            headings.addAll(List.of("Requested", "Answer"));
        }
        statuses.forEach(status -> headings.add(status.label()));
        headings.add("Released");
        boolean outcomes = responses.stream().anyMatch(it -> !it.outcome().isEmpty());
        if (outcomes) {
            headings.add("Destination, disposition");
        }
        HtmlElement table = FormLayout.table(body, "units", headings);
        for (UnitTimes it : responses) {
            List<String> cells = new ArrayList<>(List.of(
                    it.run().designator() + "\n" + it.run().agency() + "\n"
                            + it.run().division(),
                    layout.stacked(it.dispatched())));
            if (allCall) {
                cells.addAll(
                        List.of(layout.stacked(it.requested()), it.answer() + "\n" + layout.stacked(it.answered())));
            }
            statuses.forEach(status -> cells.add(layout.stacked(it.reached(status))));
            cells.add(layout.stacked(it.released()));
            if (outcomes) {
                cells.add(it.outcome());
            }
            FormLayout.row(table, cells.toArray(String[]::new));
        }
    }

    private static void log(HtmlElement body, Dossier dossier, FormLayout layout) {
        body.add("h2").write("Log");
        Set<Long> struck = dossier.struck();
        HtmlElement table = FormLayout.table(body, "log", List.of("Time", "By", "Kind", "Entry", "Clause"));
        for (LogEntry entry : dossier.log()) {
            boolean gone = struck.contains(entry.id());
            Citation clause = entry.citation();
            HtmlElement row = FormLayout.row(
                    table,
                    layout.brief(entry.loggedAt())
                            + (entry.happenedAt().equals(entry.loggedAt())
                                    ? ""
                                    : "\nfor " + layout.brief(entry.happenedAt())),
                    entry.loggedBy(),
                    DisplayNames.of(entry.kind().name()) + (gone ? ", struck" : ""));
            FormLayout.lines(row.add("td", gone ? "struck" : ""), entry.wording());
            row.add("td").write(clause == null ? "" : label(clause));
        }
    }

    private static void clauses(HtmlElement body, Dossier dossier, ManualHistory manual, RuleCatalogue rules) {
        body.add("h2").write("Clauses cited");
        dossier.log().stream()
                .map(LogEntry::citation)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(cited -> manual.edition(cited.document(), cited.revision())
                        .flatMap(edition -> edition.clause(cited.key()))
                        .ifPresent(clause -> clause(body, cited, clause, rules)));
    }

    private static void clause(HtmlElement body, Citation cited, ClauseText clause, RuleCatalogue rules) {
        HtmlElement block = body.add("div", "clause");
        block.add("b").write(label(cited) + ": " + clause.heading());
        FormLayout.lines(block, clause.text());
        // A run card is often nothing but its rule.
        if (clause.text().isEmpty()) {
            clause.rules().forEach(rule -> FormLayout.lines(block, rules.describe(rule)));
        }
    }

    private static String label(Citation clause) {
        return clause.label() + ", rev. " + clause.revision();
    }
}
