package org.greenline.review.records;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;

/**
 * ICS 214 for one unit on one incident: each line of the log that names it, with room for the crew to add theirs.
 *
 * @param spoken its designator as it is said, which is how its reports name it
 */
record ActivityLog(Dossier dossier, List<Run> runs, String spoken) {
    private static final int SPARE_ROWS = 6;
    private static final int CREW_ROWS = 4;

    /** These name units for what the centre did or failed to do, and callers' words name them by chance. */
    private static final Set<LogKind> NOT_ACTIVITY =
            Set.of(LogKind.OPENED, LogKind.CALL, LogKind.LOCATION, LogKind.OVERRIDE, LogKind.TASK, LogKind.CORRECTION);

    byte[] print(FormLayout layout) {
        Run first = runs.get(0);
        Instant end = runs.get(runs.size() - 1).assignment().releasedAt();
        return layout.print("Activity log (ICS 214) of " + first.designator(), false, body -> {
            FormLayout.boxes(
                    body,
                    "1. Incident name",
                    dossier.name() + " (#" + dossier.incident().id() + ")",
                    "2. Operational period, from",
                    layout.full(first.assignment().dispatchedAt()),
                    "To",
                    layout.full(end));
            FormLayout.boxes(
                    body,
                    "3. Name",
                    first.designator() + " (" + first.kind() + ")",
                    "4. ICS position",
                    position(first),
                    "5. Home agency (and unit)",
                    first.agency() + ", " + first.station());
            body.add("h2").write("6. Resources assigned");
            HtmlElement crew =
                    FormLayout.table(body, "form", List.of("Name", "ICS position", "Home agency (and unit)"));
            for (int row = 0; row < CREW_ROWS; row++) {
                FormLayout.row(crew, "", "", "");
            }
            body.add("h2").write("7. Activity log");
            HtmlElement table = FormLayout.table(body, "form activity", List.of("Date/time", "Notable activities"));
            entries().forEach(entry -> FormLayout.row(table, layout.brief(entry.loggedAt()), entry.wording()));
            for (int spare = 0; spare < SPARE_ROWS; spare++) {
                FormLayout.row(table, "", "");
            }
            layout.preparedBy(body, 8);
        });
    }

    List<LogEntry> entries() {
        Pattern named = Pattern.compile(
                "(?<!\\w)(?:" + Pattern.quote(runs.get(0).designator()) + "|" + Pattern.quote(spoken) + ")(?!\\w)",
                Pattern.CASE_INSENSITIVE);
        Set<Long> struck = dossier.struck();
        return dossier.log().stream()
                .filter(entry -> !NOT_ACTIVITY.contains(entry.kind()) && !struck.contains(entry.id()))
                .filter(entry -> named.matcher(entry.wording()).find())
                .toList();
    }

    private String position(Run run) {
        if (dossier.incident().command().equals(run.designator())) {
            return "Incident commander";
        }
        return run.assignment().team().isEmpty()
                ? "Single resource"
                : "With " + run.assignment().team();
    }
}
