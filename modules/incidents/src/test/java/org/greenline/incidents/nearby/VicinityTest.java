package org.greenline.incidents.nearby;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.nearby.Vicinity.Nearby;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.junit.jupiter.api.Test;

class VicinityTest {

    private static final Manual MANUAL = StarterManual.history().latest();
    private static final Instant NOW = Instant.parse("2026-08-01T20:00:00Z");
    private static final EventCode SMOKE = new EventCode("INV-S");

    private static Location north(double miles) {
        return new Location("Point " + miles, new Position(38 + miles / 69.09, -122), null, null, false, false);
    }

    private static Location inTown(String address) {
        return new Location(address, new Position(38, -122), "Town", null, false, true);
    }

    private static OpenIncident open(long id, String type, Location at) {
        boolean tracked = type.equals("CONTROL") || type.equals("TESTFIRE");
        return new OpenIncident(id, new EventCode(type), tracked, at, "", List.of(NOW.minusSeconds(60)));
    }

    private static Vicinity around(Location call, OpenIncident... open) {
        return new Vicinity(MANUAL, call, List.of(open));
    }

    private static List<Long> ids(List<Nearby> nearby) {
        return nearby.stream().map(it -> it.incident().id()).toList();
    }

    @Test
    void smokeAMileFromAVegetationFireIsALikelyDuplicateButAMedicalCallThereIsNot() {
        Vicinity vicinity = around(north(0), open(1, "VEG", north(1)), open(2, "VEG", north(9)));

        assertThat(ids(vicinity.likelyDuplicates(SMOKE))).containsExactly(1L);
        assertThat(vicinity.likelyDuplicates(new EventCode("MED"))).isEmpty();
    }

    @Test
    void theSameAddressIsALikelyDuplicateBeforeTheCallHasAType() {
        Vicinity vicinity = around(inTown("12 North Main Street"), open(1, "MED", inTown("12 N Main St., Town")));

        assertThat(ids(vicinity.likelyDuplicates(null))).containsExactly(1L);
    }

    @Test
    void twoAddressesPlacedAtTheMiddleOfOneTownAreNotDuplicates() {
        Vicinity vicinity = around(inTown("12 Main St, Town"), open(1, "MED", inTown("120 Main St, Town")));

        assertThat(vicinity.likelyDuplicates(new EventCode("MED"))).isEmpty();
    }

    @Test
    void unlocatedCallsAreComparedByTheirWords() {
        Location said = new Location("Behind the old mill", null, null, null, false, false);
        Location blank = new Location("", null, null, null, false, false);

        assertThat(ids(around(said, open(1, "DEBF", said)).likelyDuplicates(SMOKE)))
                .containsExactly(1L);
        assertThat(around(blank, open(1, "DEBF", said)).likelyDuplicates(SMOKE)).isEmpty();
    }

    @Test
    void aControlBurnIsShownOnSmokeNearbyAndIsNoDuplicateOfIt() {
        Vicinity vicinity = around(north(0), open(1, "CONTROL", north(0)), open(2, "CONTROL", north(40)));

        assertThat(ids(vicinity.tracked(SMOKE, NOW))).containsExactly(1L);
        assertThat(vicinity.likelyDuplicates(SMOKE)).isEmpty();
        assertThat(vicinity.tracked(new EventCode("MED"), NOW)).isEmpty();
    }

    @Test
    void anAlarmTestIsShownOnAnAlarmAtItsAddress() {
        Vicinity vicinity = around(inTown("5 Depot Road"), open(1, "TESTFIRE", inTown("5 Depot Rd")));

        assertThat(ids(vicinity.tracked(new EventCode("FA-COM"), NOW))).containsExactly(1L);
    }

    @Test
    void aSecondSmokeReportPromptsVegetationInSeasonOnly() {
        Vicinity vicinity = around(north(0), open(1, "INV-S", north(0.3)));

        assertThat(vicinity.repeatedReports(SMOKE, true, NOW, 1).orElseThrow().becomes())
                .isEqualTo(new EventCode("VEG"));
        assertThat(vicinity.repeatedReports(SMOKE, false, NOW, 1)).isEmpty();
        assertThat(vicinity.repeatedReports(SMOKE, true, NOW, 0)).isEmpty();
        assertThat(vicinity.repeatedReports(SMOKE, true, NOW.plus(Duration.ofDays(1)), 1))
                .isEmpty();
    }
}
