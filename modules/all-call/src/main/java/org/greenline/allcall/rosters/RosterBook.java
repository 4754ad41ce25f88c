package org.greenline.allcall.rosters;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.rosters.Readiness.RosterStation;
import org.greenline.allcall.rosters.Readiness.RosterUnit;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.printing.CsvWriter;

/** All task-force rosters, as read at one moment. */
public record RosterBook(ZonedDateTime at, List<Readiness> taskForces) {
    private static final DateTimeFormatter WALL_CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm zzz", Locale.US);
    private static final List<String> COLUMNS = List.of(
            "Task force", "Region", "Entry", "Roster", "Station", "Ready", "Units", "Added by revision", "As of");

    public static RosterBook of(ManualHistory history, County county, ZonedDateTime now) {
        Manual manual = history.asOf(now.toInstant());
        AllCallRules rules = AllCallRules.of(manual);
        RosterCheck check = new RosterCheck(manual, county);
        Map<Integer, RosterChange> changes = RosterChange.last(history, manual);
        return new RosterBook(
                now,
                rules.rosters().stream()
                        .map(it -> Readiness.of(
                                it,
                                rules,
                                county,
                                check.flags(it.rule()),
                                changes.get(it.rule().region())))
                        .toList());
    }

    public byte[] pdf() {
        return new RosterSheet(this).pdf();
    }

    /** A row for each leader line, station, staging site and flag. */
    public String csv() {
        List<List<Object>> rows = new ArrayList<>();
        for (Readiness force : taskForces) {
            rows.add(
                    row(force, "Leader", force.overhead(), "", force.leader() == null ? "no" : "yes", force.leaders()));
            for (RosterStation it : force.stations()) {
                rows.add(row(force, "Station", it.post(), it.name(), it.ready() ? "yes" : "no", it.engines()));
            }
            force.stagingSites().forEach(site -> rows.add(row(force, "Staging site", site, "", "", List.of())));
            force.flags().forEach(flag -> rows.add(row(force, "Flag", flag, "", "", List.of())));
        }
        return CsvWriter.csv(COLUMNS, rows);
    }

    String local(Instant instant) {
        return WALL_CLOCK.format(instant.atZone(at.getZone()));
    }

    static String inWords(List<RosterUnit> units) {
        return units.stream().map(RosterUnit::inWords).collect(joining("; "));
    }

    private List<Object> row(
            Readiness force, String entry, String roster, String station, String ready, List<RosterUnit> units) {
        RosterChange change = force.lastChange();
        Object revision = change != null && force.gained(roster) ? change.revision() : "";
        return List.of(
                force.name(),
                force.region(),
                entry,
                roster,
                station,
                ready,
                inWords(units),
                revision,
                local(at.toInstant()));
    }
}
