package org.greenline.web.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.incidents.Shift.command;
import static org.greenline.web.incidents.Shift.dispatcher;
import static org.greenline.web.paging.PageReceiver.awaitSettled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.greenline.web.harness.ApiTest;
import org.greenline.web.incidents.Shift;
import org.greenline.web.paging.PageReceiver.Behaviour;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Random acts against a receiver that fails at random. Whatever happens, the last page that each crew has is right. */
class RandomPagingIT extends ApiTest {

    private static final List<String> UNITS = List.of("E8480", "E8380", "E7580");
    private static final List<String> TYPES = List.of("SER-PA", "MED", "STRUC");
    private static final int ACTS = 60;

    private final List<Long> all = new ArrayList<>();
    private final List<Long> open = new ArrayList<>();
    private final Map<String, Long> assigned = new HashMap<>();

    /** By unit, the incidents at which it has arrived, and so gets no cancellation from. */
    private final Map<String, Set<Long>> arrivals = new HashMap<>();

    private Random random;

    @AfterEach
    void clearTheBoard() {
        Shift.closeEverything();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theLastPageThatEachCrewHasIsRight(long seed) throws IOException {
        random = new Random(seed);
        Random faults = new Random(-seed);
        List<Behaviour> odds = List.of(
                Behaviour.ACCEPTS, Behaviour.ACCEPTS, Behaviour.ACCEPTS, Behaviour.IS_DOWN, Behaviour.LOSES_THE_ANSWER);
        try (PageReceiver receiver = new PageReceiver()) {
            UNITS.forEach(unit -> receiver.channel.listForEverything("UNIT", unit, unit));
            for (int act = 1; act <= ACTS; act++) {
                receiver.behaviour = () -> odds.get(faults.nextInt(odds.size()));
                act(act);
                if (act % 20 == 0) {
                    receiver.always(Behaviour.ACCEPTS);
                    awaitSettled(all.stream().mapToLong(Long::longValue).toArray());
                    UNITS.forEach(unit -> check(unit, receiver.pagesAt(unit)));
                }
            }
            assertThat(receiver.bodies()).anyMatch(it -> it.contains("DISPATCH"));
        }
    }

    private void act(int number) {
        String unit = pick(UNITS);
        Long on = assigned.get(unit);
        int choice = random.nextInt(10);
        if (on == null) {
            long id = open.isEmpty() || choice < 4 ? openIncident(number) : pick(open);
            command(unit + " to #" + id);
            assigned.put(unit, id);
        } else if (choice < 3) {
            dispatcher()
                    .post("/incidents/" + on + "/location", Map.of("text", random.nextInt(1, 4) + " Oak St, Graton"))
                    .ok();
        } else if (choice < 5) {
            command("#" + on + " type " + pick(TYPES));
        } else if (choice < 6) {
            command("#" + on + " page hazard " + number);
        } else if (choice < 7) {
            command(unit + " onscene");
            arrivals.computeIfAbsent(unit, unused -> new HashSet<>()).add(on);
        } else if (choice < 9) {
            command(unit + " clear");
            assigned.remove(unit);
        } else {
            command("#" + on + " close");
            open.remove(on);
            assigned.values().removeIf(on::equals);
        }
    }

    private long openIncident(int number) {
        long id = Shift.open(pick(TYPES), number + " Elm St, Graton");
        all.add(id);
        open.add(id);
        return id;
    }

    private void check(String unit, List<JsonNode> pages) {
        Long on = assigned.get(unit);
        JsonNode last = pages.isEmpty() ? null : pages.get(pages.size() - 1);
        String story = unit + " on " + on + " has " + pages;
        if (on != null) {
            JsonNode incident = Shift.read(on);
            assertThat(last).as(story).isNotNull();
            assertThat(last.get("incident").asLong()).as(story).isEqualTo(on);
            assertThat(last.get("kind").asString()).as(story).isNotEqualTo("CANCELLATION");
            assertThat(last.get("location")).as(story).isEqualTo(incident.at("/location/text"));
            assertThat(TYPES.indexOf(last.get("eventType").asString()))
                    .as(story)
                    .isGreaterThanOrEqualTo(
                            TYPES.indexOf(incident.get("eventType").asString()));
        } else if (last != null
                && !arrivals.getOrDefault(unit, Set.of())
                        .contains(last.get("incident").asLong())) {
            assertThat(last.get("kind").asString()).as(story).isEqualTo("CANCELLATION");
        }
        Set<Long> heardOf = new HashSet<>();
        Map<Long, String> postedAt = new HashMap<>();
        for (JsonNode page : pages) {
            long incident = page.get("incident").asLong();
            assertThat(page.get("kind").asString().equals("CANCELLATION") && !heardOf.contains(incident))
                    .as(story)
                    .isFalse();
            heardOf.add(incident);
            String before = postedAt.put(incident, page.get("postedAt").asString());
            assertThat(page.get("postedAt").asString()).as(story).isGreaterThanOrEqualTo(Objects.toString(before, ""));
        }
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
