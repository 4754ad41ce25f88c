package org.greenline.review.statistics;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Events drawn by lot. Each is kept here as what happened, and stored as the commands would store it: over merged
 * incidents with copied assignments, and over staging events.
 */
final class SeededHistory {
    static final List<String> AGENCIES = List.of("AAA", "BBB", "O'C");
    static final String TRACKED = "CONTROL";
    private static final List<String> TYPES = List.of("MED", "MED", "STRUC", "VEG", "TC-EX", TRACKED, "O'LD\\%S");
    private static final int UNITS = 12;
    private static final int EVENTS = 900;

    /** The agency is empty for a visitor. A time is null where the unit never reported it. */
    record Run(
            long unit,
            String agency,
            Instant dispatched,
            Instant enRoute,
            Instant staged,
            Instant onScene,
            Instant released,
            boolean laterAlarm,
            boolean allCall) {}

    /** It was {@code called} when its first call was answered or, if that was not timed, taken. */
    record Event(
            String type,
            Integer priority,
            String area,
            boolean sample,
            Instant opened,
            Instant called,
            boolean timed,
            Instant reported,
            boolean overridden,
            List<Run> runs) {}

    final List<Event> events = new ArrayList<>();
    private final Random lot = new Random(1710);
    private final Connection database;
    private long lastId;

    SeededHistory(Connection database, Instant from, Instant now) throws SQLException {
        this.database = database;
        for (int n = 1; n <= AGENCIES.size(); n++) {
            insert("agency (id, code, name, sample)", n, AGENCIES.get(n - 1), "Sample district " + n, true);
            insert("station (id, agency_id, number, name, sample)", n, n, "1", "Sample", true);
        }
        for (long unit = 1; unit <= UNITS; unit++) {
            addUnit(unit);
        }
        lastId = UNITS;
        for (int n = 0; n < EVENTS; n++) {
            add(after(from, (int) Duration.between(from, now).minusDays(1).toSeconds()), now);
        }
    }

    private void add(Instant opened, Instant now) throws SQLException {
        boolean merged = oneIn(6);
        Instant first = merged ? opened.minusSeconds(lot.nextInt(80_000)) : opened;
        boolean timed = !oneIn(5);
        Event event = new Event(
                TYPES.get(lot.nextInt(TYPES.size())),
                oneIn(4) ? null : 1 + lot.nextInt(3),
                oneIn(4) ? null : AGENCIES.get(lot.nextInt(AGENCIES.size())),
                oneIn(10),
                opened,
                timed ? after(first.minusSeconds(100), 99) : first,
                timed,
                oneIn(2) ? after(opened, 900) : null,
                oneIn(8),
                new ArrayList<>());
        events.add(event);
        boolean stillOut = oneIn(40);
        Instant closed = stillOut && oneIn(2) ? null : opened.plusSeconds(oneIn(10) ? 80_000 : 3000);
        long id = incident(event.type(), event, opened, closed, null);
        // Merged twice over: the first into a second, and that into the one that remains.
        long part = merged
                ? incident("MED", event, first, opened, oneIn(3) ? incident("MED", event, first, opened, id) : id)
                : id;
        for (long on : merged ? List.of(part, id) : List.of(id)) {
            call(on, first, timed ? event.called() : null);
        }
        if (merged || oneIn(4)) {
            call(id, opened.plusSeconds(200), opened.plusSeconds(150));
        }
        if (event.reported() != null) {
            report(oneIn(2) ? part : id, event.reported(), false);
        }
        report(id, opened, true);
        for (String kind : event.overridden() ? List.of("DISPATCH", "OVERRIDE", "OVERRIDE") : List.of("DISPATCH")) {
            insert(
                    "log_entry (incident_id, logged_at, logged_by, kind, wording, cite_document, cite_revision, cite_key, cite_clause)",
                    id,
                    opened,
                    "sample",
                    kind,
                    "",
                    "G-3",
                    StatisticsCalculatorTest.G3,
                    "BOATFIRE",
                    "3.3");
        }
        for (int n = lot.nextInt(5); n > 0; n--) {
            boolean onPart = merged && oneIn(2);
            Run run = run(
                    1 + lot.nextInt(UNITS), after(onPart ? first : opened, 30), opened, closed == null ? now : closed);
            event.runs().add(run);
            if (onPart && oneIn(2)) {
                // The copy's times were corrected afterwards, so the original's are wrong.
                Instant wrong = run.dispatched().plusSeconds(1);
                assign(part, run, run.dispatched(), wrong, wrong, opened, "Merged into #" + id);
                assign(id, run);
            } else {
                assign(onPart ? part : id, run);
            }
        }
        if (stillOut) {
            addUnit(++lastId);
            Run run = run(lastId, after(opened, 60), opened, null);
            event.runs().add(run);
            assign(id, run);
        }
        if (closed != null && oneIn(12)) {
            allCall(id, event, closed);
        }
    }

    private void allCall(long id, Event event, Instant closed) throws SQLException {
        Instant asked = event.opened().plusSeconds(40);
        Instant moved = asked.plusSeconds(300);
        Instant assigned = moved.plusSeconds(900);
        Long staging = oneIn(3) ? null : incident("SER-SB", event, moved, closed, null);
        long call = ++lastId;
        insert(
                "all_call (id, incident_id, page_name, event, site, address, manager, assistant, staging_event_id, stand_down)",
                call,
                id,
                "",
                "",
                "",
                "",
                "",
                "",
                staging,
                "");
        for (long unit = 1; unit <= 5; unit++) {
            // 1 is confirmed and 2 comes without an answer. 3 is only confirmed, 4 declines, and 5 is never heard of.
            Instant enRoute = unit <= 2 ? asked.plusSeconds(100) : null;
            Instant onScene = unit == 1 ? assigned : null;
            Run run = new Run(unit, agencyOf(unit), asked, enRoute, null, onScene, closed, true, true);
            long last = assign(
                    id, run, asked, enRoute, staging == null ? onScene : null, staging == null ? closed : moved, "");
            if (staging != null) {
                last = assign(staging, run, moved, null, null, unit == 1 ? assigned : closed, "");
                last = unit == 1 ? assign(id, run, assigned, null, onScene, closed, "") : last;
            }
            insert(
                    "all_call_slot (all_call_id, task_force, post, leader, assignment_id, mark, declined, answered_by, answered_at, remark, replaced)",
                    call,
                    "",
                    "",
                    false,
                    last,
                    "",
                    unit == 4,
                    "",
                    unit == 2 || unit == 5 ? null : asked,
                    "",
                    false);
            if (unit <= 3) {
                event.runs().add(run);
            }
        }
    }

    private Run run(long unit, Instant dispatched, Instant opened, Instant until) {
        Instant staged = oneIn(8) ? after(dispatched.plusSeconds(150), 100) : null;
        Instant onScene = oneIn(5) ? null : after(dispatched.plusSeconds(250), 400);
        Instant enRoute = oneIn(6) ? null : oneIn(10) ? dispatched.plusSeconds(700) : after(dispatched, 140);
        // Some keep a patient for hours after the close.
        Instant released =
                until == null ? null : oneIn(10) ? until.plusSeconds(30_000) : after(opened.plusSeconds(800), 2000);
        return new Run(unit, agencyOf(unit), dispatched, enRoute, staged, onScene, released, oneIn(5), false);
    }

    private long incident(String type, Event event, Instant opened, Instant closed, Long into) throws SQLException {
        insert(
                "incident (id, event_type, type_name, cite_document, cite_revision, cite_key, cite_clause, alarm_level, location_text,"
                        + " agency, sra, approximate, revisions, opened_at, opened_by, closed_at, disposition, sample, priority, merged_into)",
                ++lastId,
                type,
                "",
                "",
                1,
                "",
                "",
                1,
                "",
                event.area(),
                false,
                true,
                "{}",
                opened,
                "sample",
                closed,
                "",
                event.sample(),
                event.priority(),
                into);
        return lastId;
    }

    private void call(long incident, Instant taken, Instant answered) throws SQLException {
        insert(
                "incident_call (incident_id, narrative, location_text, answers, fire_season, taken_at, answered_at)",
                incident,
                "",
                "",
                "{}",
                false,
                taken,
                answered);
    }

    private void report(long incident, Instant at, boolean struck) throws SQLException {
        insert(
                "report_on_conditions (incident_id, form, reporter, answers, reported_at, struck)",
                incident,
                "",
                "",
                "{}",
                at,
                struck);
    }

    private void assign(long incident, Run run) throws SQLException {
        assign(incident, run, run.dispatched(), run.enRoute(), run.onScene(), run.released(), "");
    }

    private long assign(
            long incident, Run run, Instant began, Instant enRoute, Instant onScene, Instant ended, String disposition)
            throws SQLException {
        insert(
                "assignment (id, incident_id, unit_id, designator, dispatched_at, en_route_at, staged_at, on_scene_at, released_at,"
                        + " held_unit, beyond_first_alarm, disposition)",
                ++lastId,
                incident,
                run.unit(),
                "",
                began,
                enRoute,
                run.staged(),
                onScene,
                ended,
                ended == null ? run.unit() : null,
                run.laterAlarm(),
                disposition);
        return lastId;
    }

    private void addUnit(long unit) throws SQLException {
        boolean visiting = unit == UNITS;
        insert(
                "unit (id, designator, station_id, formation, kind, outside_reason, status, status_since, sample)",
                unit,
                "E" + unit,
                visiting ? null : 1 + unit % AGENCIES.size(),
                visiting ? "SINGLE" : null,
                "ENGINE",
                "",
                "AVAILABLE",
                Instant.EPOCH,
                true);
    }

    private static String agencyOf(long unit) {
        return unit == UNITS ? "" : AGENCIES.get((int) (unit % AGENCIES.size()));
    }

    /** On a whole millisecond, and now and then on a whole second. */
    private Instant after(Instant start, int seconds) {
        return start.plusSeconds(lot.nextInt(seconds)).plusMillis(oneIn(4) ? 0 : lot.nextInt(1000));
    }

    private boolean oneIn(int chances) {
        return lot.nextInt(chances) == 0;
    }

    private void insert(String into, Object... values) throws SQLException {
        String marks = String.join(", ", Collections.nCopies(values.length, "?"));
        try (PreparedStatement insert = database.prepareStatement("insert into " + into + " values (" + marks + ")")) {
            for (int n = 0; n < values.length; n++) {
                insert.setObject(n + 1, values[n] instanceof Instant at ? at.atOffset(ZoneOffset.UTC) : values[n]);
            }
            insert.execute();
        }
    }
}
