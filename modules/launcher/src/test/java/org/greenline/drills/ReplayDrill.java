package org.greenline.drills;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.greenline.harness.Client;
import org.greenline.harness.Launch;
import org.greenline.harness.Postgres;
import org.greenline.harness.Reply;
import org.greenline.harness.Timings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Six days of San Francisco's fire calls, at a thousand times their pace. The replay keeps its own account of which unit
 * is out, and every answer must agree with it.
 */
class ReplayDrill {

    private static final Path FILE =
            Path.of(System.getProperty("calls", "../../../shared/data/calls/sf_cad_replay.csv"));
    private static final int PACE = 1000;

    private static final Map<String, String> KINDS = Map.of(
            "MEDIC",
            "AMBULANCE",
            "PRIVATE",
            "AMBULANCE",
            "ENGINE",
            "ENGINE",
            "TRUCK",
            "TRUCK",
            "CHIEF",
            "CHIEF",
            "RESCUE CAPTAIN",
            "EMS_SUPERVISOR",
            "RESCUE SQUAD",
            "RESCUE",
            "SUPPORT",
            "UTILITY",
            "INVESTIGATION",
            "PREVENTION");

    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("Medical Incident", "MED"),
            Map.entry("Alarms", "FA-COM"),
            Map.entry("Structure Fire", "STRUC"),
            Map.entry("Traffic Collision", "TC"),
            Map.entry("Outside Fire", "DEBF"),
            Map.entry("Vehicle Fire", "VEHF"),
            Map.entry("Gas Leak (Natural and LP Gases)", "GAS-OUT"),
            Map.entry("Smoke Investigation (Outside)", "INV-S"),
            Map.entry("Water Rescue", "RES-OC"),
            Map.entry("Electrical Hazard", "INV-E"),
            Map.entry("Odor (Strange / Unknown)", "INV-O"),
            Map.entry("Fuel Spill", "HC"),
            Map.entry("Assist Police", "SER-AA"));

    private static final List<List<String>> STATUSES = List.of(
            List.of("response", "EN_ROUTE"),
            List.of("on_scene", "ON_SCENE"),
            List.of("transport", "TRANSPORTING"),
            List.of("hospital", "AT_HOSPITAL"));

    /** Within one second, a unit is released before it is sent again. */
    private enum Order {
        OPEN,
        RELEASE,
        DISPATCH,
        STATUS,
        RELEASE_AT_ONCE,
        CLOSE
    }

    private record Act(LocalDateTime at, Order order, Runnable deed) {}

    private final List<Act> acts = new ArrayList<>();
    private final Map<String, String> designators = new TreeMap<>();
    private final Map<String, Long> incidents = new HashMap<>();
    private final Map<String, CSVRecord> out = new HashMap<>();
    private final List<String> refused = new ArrayList<>();
    private final Timings answers = new Timings();
    private Client dispatcher;

    @Test
    void noRequestFailsAndTheFinalStateAddsUp(@TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(FILE), "Name the file of calls with -Dcalls=");
        List<CSVRecord> rows;
        try (var csv = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(FILE))) {
            rows = csv.getRecords();
        }
        try (Postgres postgres = new Postgres(folder);
                Launch launch = Launch.demo(folder, postgres.settings())) {
            launch.awaitHealth();
            registerUnits(launch.as("admin"), rows);
            dispatcher = launch.as("dispatcher");
            rows.stream()
                    .collect(groupingBy(row -> row.get("call"), LinkedHashMap::new, toList()))
                    .forEach(this::planCall);

            Duration worstLag = play();

            assertThat(dispatcher.get("/incidents").ok()).isEmpty();
            assertThat(dispatcher.get("/units").ok().findValuesAsString("status"))
                    .containsOnly("AVAILABLE");
            assertThat(postgres.count("select count(*) from incident where not sample"))
                    .isEqualTo(incidents.size());
            assertThat(
                            postgres.count(
                                    "select count(*) from assignment a join incident i on i.id = a.incident_id where not sample"))
                    .isEqualTo(rows.size() - refused.size());
            Timings.report(
                    "%,d calls, %,d rows, %d units: %,d requests done, median %.1f ms, at worst %.1f s behind",
                    incidents.size(),
                    rows.size(),
                    designators.size(),
                    answers.count(),
                    answers.median(),
                    worstLag.toMillis() / 1e3);
            Timings.report("%d rows refused, since the unit was still on another call: %s", refused.size(), refused);
        }
    }

    private void registerUnits(Client admin, List<CSVRecord> rows) {
        StringBuilder units = new StringBuilder("designator,agency,station,kind,outside_reason\n");
        for (CSVRecord row : rows) {
            if (designators.putIfAbsent(row.get("unit_id"), "SF" + (20_000 + designators.size())) == null) {
                units.append("%s,SFFD,1,%s,Replay\n"
                        .formatted(designators.get(row.get("unit_id")), KINDS.get(row.get("unit_type"))));
            }
        }
        admin.post("/tables/agencies", "code,name\nSFFD,San Francisco").require();
        admin.post("/tables/stations", "agency,number,name\nSFFD,1,San Francisco")
                .require();
        admin.post("/tables/units", units.toString()).require();
    }

    private void planCall(String call, List<CSVRecord> rows) {
        CSVRecord first = rows.get(0);
        String type = TYPES.getOrDefault(first.get("call_type"), "SER-PA");
        int from = acts.size();
        rows.forEach(this::planUnit);
        List<LocalDateTime> times =
                acts.subList(from, acts.size()).stream().map(Act::at).sorted().toList();
        acts.add(new Act(
                Collections.min(List.of(time(first, "entry"), times.get(0))),
                Order.OPEN,
                () -> incidents.put(
                        call,
                        answers.add(dispatcher.open(type, "Station area " + first.get("station_area"), List.of()))
                                .ok()
                                .get("id")
                                .asLong())));
        acts.add(new Act(
                times.get(times.size() - 1), Order.CLOSE, () -> answers.add(dispatcher.close(incidents.get(call)))));
    }

    private void planUnit(CSVRecord row) {
        LocalDateTime sent = time(row, "dispatch");
        LocalDateTime free = Collections.max(List.of(sent, time(row, "available")));
        acts.add(new Act(sent, Order.DISPATCH, () -> dispatch(row)));
        for (List<String> status : STATUSES) {
            if (!row.get(status.get(0)).isEmpty()) {
                acts.add(new Act(
                        Collections.max(List.of(sent, time(row, status.get(0)))),
                        Order.STATUS,
                        () -> report(row, status.get(1))));
            }
        }
        acts.add(new Act(free, free.equals(sent) ? Order.RELEASE_AT_ONCE : Order.RELEASE, () -> {
            report(row, "AVAILABLE");
            out.remove(row.get("unit_id"), row);
        }));
    }

    private void dispatch(CSVRecord row) {
        String unit = designators.get(row.get("unit_id"));
        Reply reply = dispatcher.post(
                "/incidents/" + incidents.get(row.get("call")) + "/dispatches", Map.of("units", List.of(unit)));
        CSVRecord earlier = out.putIfAbsent(row.get("unit_id"), row);
        if (earlier == null) {
            answers.add(reply);
        } else {
            assertThat(reply.status()).isEqualTo(409);
            assertThat(reply.body()).contains(unit + " is already on incident #" + incidents.get(earlier.get("call")));
            refused.add("line %d (%s)".formatted(row.getRecordNumber() + 1, row.get("unit_id")));
        }
    }

    /** A status of a row that was refused, or one stamped after its release, would land on another call. */
    private void report(CSVRecord row, String status) {
        if (row.equals(out.get(row.get("unit_id")))) {
            answers.add(dispatcher.report(designators.get(row.get("unit_id")), status));
        }
    }

    private Duration play() throws InterruptedException {
        acts.sort(Comparator.comparing(Act::at).thenComparing(Act::order));
        Instant start = Instant.now();
        long worstLag = 0;
        for (Act act : acts) {
            Instant due =
                    start.plus(Duration.between(acts.get(0).at(), act.at()).dividedBy(PACE));
            long early = Duration.between(Instant.now(), due).toMillis();
            Thread.sleep(Math.max(0, early));
            worstLag = Math.max(worstLag, -early);
            act.deed().run();
        }
        return Duration.ofMillis(worstLag);
    }

    private static LocalDateTime time(CSVRecord row, String column) {
        return LocalDateTime.parse(row.get(column));
    }
}
