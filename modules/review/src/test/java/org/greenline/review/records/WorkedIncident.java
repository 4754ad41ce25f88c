package org.greenline.review.records;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.review.records.Dossier.Run;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.LogEntry;
import org.greenline.schema.incidents.LogKind;
import org.greenline.schema.incidents.Scene;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** Makes a dossier with no database. A unit's id is the number in its designator. */
public final class WorkedIncident {
    public static final long ID = 12;
    public static final long STAGING_EVENT = 13;

    /** 01:50 in California, ten minutes before the clocks go back. */
    public static final Instant OPENED = Instant.parse("2026-11-01T08:50:00Z");

    static final Citation CLAUSE = new Citation("G-3", 2, "STRUC", "3.32");

    private final Incident incident;
    private final List<Run> runs = new ArrayList<>();
    private final List<LogEntry> log = new ArrayList<>();
    private final AllCall call =
            new AllCall(ID, "County page", "wildland", new StagingArea("Fairgrounds", "", "BC9", ""));

    public WorkedIncident(String type, String location, @Nullable String area) {
        Scene scene = new Scene(location, 38.44, -122.71, null, area, false, false, null);
        incident = new Incident(new EventCode(type), "Sample", CLAUSE, scene, Map.of(), OPENED, "dispatcher") {
            @Override
            public long id() {
                return ID;
            }
        };
    }

    public static Instant at(int minutes) {
        return OPENED.plusSeconds(60L * minutes);
    }

    public Assignment dispatch(String designator) {
        Assignment assignment = assignment(ID, designator, 0);
        runs.add(run(assignment));
        return assignment;
    }

    /** On task force TF7 of an all-call. */
    public AllCallSlot request(boolean leader, Assignment... assignments) {
        AllCallSlot slot = new AllCallSlot(call, "TF7", "", leader, "", assignments[assignments.length - 1]);
        for (Assignment it : assignments) {
            it.post("TF7", true);
            if (it.incidentId() == ID) {
                runs.add(run(it).on(new AllCallPlace(call, slot, List.of(assignments))));
            }
        }
        return slot;
    }

    public static Assignment assignment(long incident, String designator, int minute) {
        return new Assignment(incident, unit(designator), designator, null, at(minute));
    }

    /** A line as the first release wrote it, tied to no unit. */
    public void log(int minute, LogKind kind, String wording) {
        log(minute, kind, wording, List.of(), null);
    }

    void log(int minute, LogKind kind, String wording, List<Long> units, @Nullable Long strikes) {
        long id = log.size() + 1L;
        log.add(new LogEntry(ID, at(minute), "dispatcher", kind, wording, null) {
            @Override
            public long id() {
                return id;
            }

            @Override
            public List<Long> units() {
                return units;
            }

            @Override
            public @Nullable Long strikes() {
                return strikes;
            }
        });
    }

    /** A status that was entered after the minute at which it happened. */
    void logLate(int minute, int happened, String designator, UnitStatus status) {
        long id = log.size() + 1L;
        log.add(new LogEntry(ID, at(minute), "dispatcher", LogKind.STATUS, designator + ": " + status.label(), null) {
            @Override
            public long id() {
                return id;
            }

            @Override
            public Instant happenedAt() {
                return at(happened);
            }
        });
    }

    public Dossier closed(String disposition) {
        incident.close(at(90), disposition);
        runs.stream().map(Run::assignment).filter(it -> it.releasedAt() == null).forEach(it -> it.release(at(90)));
        List<Run> answered = runs.stream()
                .map(run -> run.allCall() == null ? run : run.on(run.allCall()))
                .toList();
        return new Dossier(incident, OPENED.minusSeconds(45), answered, log, List.of(), List.of());
    }

    static long unit(String designator) {
        return Long.parseLong(designator.replaceAll("\\D", ""));
    }

    private static Run run(Assignment assignment) {
        boolean engine = assignment.designator().startsWith("E");
        String kind = engine ? "engine" : assignment.designator().startsWith("M") ? "ambulance" : "chief officer";
        return new Run(assignment, kind, engine ? Integer.valueOf(1) : null, "SRS", "Santa Rosa Station 11", false);
    }
}
