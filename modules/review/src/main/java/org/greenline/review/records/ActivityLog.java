package org.greenline.review.records;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.printing.HtmlElement;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.UnitMentions;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.resources.Formation;
import org.greenline.schema.resources.Visit;

/** ICS 214 for one unit on one incident: its positions, its team and its lines of the log, with room for the crew's. */
record ActivityLog(FormSources sources, long unit) {
    private static final int SPARE_ROWS = 6;
    private static final int CREW_ROWS = 4;

    /** These name units for what the centre did or failed to do, and callers' words name them by chance. */
    private static final Set<LogKind> NOT_ACTIVITY = Set.of(
            LogKind.OPENED,
            LogKind.CALL,
            LogKind.LOCATION,
            LogKind.OVERRIDE,
            LogKind.TASK,
            LogKind.CORRECTION,
            LogKind.CALLER,
            LogKind.PRIORITY,
            LogKind.HOLD);

    byte[] print(FormLayout layout) {
        Dossier dossier = sources.dossier();
        List<UnitTimes> responses = responses();
        Run first = responses.get(0).run();
        List<UnitTeam> teams = responses.stream()
                .flatMap(it -> sources.teamOf(it.run()).stream())
                .distinct()
                .toList();
        CommandHistory command = CommandHistory.of(dossier);
        return layout.print("Activity log (ICS 214) of " + first.designator(), false, body -> {
            FormLayout.boxes(
                    body,
                    "1. Incident name",
                    dossier.name() + " (#" + dossier.incident().id() + ")",
                    "2. Operational period, from",
                    layout.full(responses.get(0).began()),
                    "To",
                    layout.full(responses.get(responses.size() - 1).released()));
            FormLayout.boxes(
                    body,
                    "3. Name",
                    first.designator() + " (" + first.kind() + ")",
                    "4. ICS position",
                    String.join("\n", positions(command, layout)),
                    "5. Home agency (and unit)",
                    first.home());
            if (!command.spells().isEmpty()) {
                FormLayout.boxes(body, "Incident command", command.inWords(layout));
            }
            for (UnitTeam team : teams) {
                String leader = team.leader().isEmpty() ? "with no leader" : "led by " + team.leader();
                FormLayout.boxes(body, "Orders of %s, %s".formatted(team.designator(), leader), team.orders());
            }
            resources(body, teams, first);
            body.add("h2").write("7. Activity log");
            HtmlElement table = FormLayout.table(body, "form activity", List.of("Date/time", "Notable activities"));
            entries().forEach(entry -> FormLayout.row(table, layout.brief(entry.happenedAt()), entry.wording()));
            for (int spare = 0; spare < SPARE_ROWS; spare++) {
                FormLayout.row(table, "", "");
            }
            layout.preparedBy(body, 8);
        });
    }

    /** With those of a staging event or a merged incident that it came by way of. An all-call's own lines stand in both logs. */
    List<LogEntry> entries() {
        Set<Long> incidents = Stream.concat(
                        responses().stream()
                                .flatMap(it -> it.assignments().stream())
                                .map(Assignment::incidentId),
                        sources.dossier().withMerged().map(it -> it.incident().id()))
                .collect(toSet());
        List<LogEntry> entries = new ArrayList<>();
        Set<List<Object>> listed = new HashSet<>();
        for (Dossier dossier : sources.dossiers().flatMap(Dossier::withMerged).toList()) {
            if (incidents.contains(dossier.incident().id())) {
                List<LogEntry> own = entriesOf(dossier).stream()
                        .filter(line -> !listed.contains(List.of(line.loggedAt(), line.wording())))
                        .toList();
                own.forEach(line -> listed.add(List.of(line.loggedAt(), line.wording())));
                entries.addAll(own);
            }
        }
        return entries.stream()
                .sorted(comparing(LogEntry::happenedAt).thenComparing(LogEntry::id))
                .toList();
    }

    private List<UnitTimes> responses() {
        Set<Long> ids = ids();
        return sources.dossier().responses().stream()
                .filter(it -> ids.contains(it.run().assignment().unitId()))
                .toList();
    }

    private List<LogEntry> entriesOf(Dossier dossier) {
        UnitMentions mentions = UnitMentions.writtenOrSpoken(
                sources.runs().stream()
                        .map(Run::assignment)
                        .collect(toMap(Assignment::designator, Assignment::unitId, (earlier, later) -> later)),
                RadioWords.of(sources.manual()));
        Set<Long> ids = ids();
        List<LogEntry> takenBack = CommandHistory.of(dossier).takenBack();
        return dossier.standing()
                .filter(line -> !NOT_ACTIVITY.contains(line.kind()))
                .filter(line -> !takenBack.contains(line) && !dossier.isCopy(line))
                .filter(line -> isOwn(line, mentions, ids))
                .toList();
    }

    private static boolean isOwn(LogEntry line, UnitMentions mentions, Set<Long> ids) {
        if (!line.units().isEmpty()) {
            return line.units().stream().anyMatch(ids::contains);
        }
        // A report is that of the unit that it begins with, whichever others it speaks of.
        return line.kind() == LogKind.REPORT
                ? mentions.opening(line.wording()).filter(ids::contains).isPresent()
                : mentions.in(line.wording()).stream().anyMatch(ids::contains);
    }

    private List<String> positions(CommandHistory command, FormLayout layout) {
        List<UnitTimes> responses = responses();
        Stream<String> inCommand = command.spells().stream()
                .filter(spell ->
                        responses.stream().anyMatch(it -> it.run().designator().equals(spell.designator())))
                .map(spell -> "Incident commander\n" + spell.when(layout));
        Stream<String> inTeams = responses.stream()
                .filter(UnitTimes::sent)
                .flatMap(it -> sources.teamOf(it.run()).map(team -> team.position(it.run())).stream());
        List<String> held =
                new ArrayList<>(Stream.concat(inCommand, inTeams).distinct().toList());
        if (held.isEmpty()) {
            held.add(
                    responses.stream().anyMatch(UnitTimes::sent)
                            ? unattached(responses.get(0).run())
                            : "Requested, and not sent");
        }
        responses.stream()
                .map(it -> it.run().division())
                .filter(it -> !it.isEmpty())
                .distinct()
                .forEach(held::add);
        return held;
    }

    private static String unattached(Run run) {
        Visit visit = run.visit();
        return switch (visit == null ? Formation.SINGLE : visit.formation()) {
            case SINGLE -> "Single resource";
            case STRIKE_TEAM -> "Strike team";
            case TASK_FORCE -> "Task force";
        };
    }

    /** A leader's resources are the units of its team. */
    private static void resources(HtmlElement body, List<UnitTeam> teams, Run own) {
        body.add("h2").write("6. Resources assigned");
        HtmlElement table = FormLayout.table(body, "form", List.of("Name", "ICS position", "Home agency (and unit)"));
        for (UnitTeam team : teams) {
            if (team.leader().equals(own.designator())) {
                team.members().stream()
                        .filter(it -> !it.designator().equals(team.leader()))
                        .forEach(it -> FormLayout.row(
                                table, it.designator() + " (" + it.kind() + ")", team.position(it), it.home()));
            }
        }
        for (int row = 0; row < CREW_ROWS; row++) {
            FormLayout.row(table, "", "", "");
        }
    }

    /** A visitor that came twice, described differently, has a row for each visit. */
    private Set<Long> ids() {
        Set<String> names = sources.runs().stream()
                .filter(run -> run.assignment().unitId() == unit && run.visit() != null)
                .map(Run::designator)
                .collect(toSet());
        return Stream.concat(
                        Stream.of(unit),
                        sources.runs().stream()
                                .filter(run -> run.visit() != null && names.contains(run.designator()))
                                .map(run -> run.assignment().unitId()))
                .collect(toSet());
    }
}
