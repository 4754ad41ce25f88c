package org.greenline.resources.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.greenline.kernel.Conflict;
import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Station;
import org.greenline.schema.resources.Unit;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

class CrewsTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private final Station station = new Station(new Agency("HEA", "Healdsburg FD"), "1", "Healdsburg", null);
    private final Unit engine = unit("E6380", "a");
    private final Unit brush = unit("E6360", "a");
    private final Unit tender = unit("WT6390", "a");
    private final Unit truck = unit("T6350", null);
    private final List<Unit> all = List.of(engine, brush, tender, truck);

    @Test
    void vehiclesLeftBehindShowTheirCrewAwayUntilItIsBack() {
        report(engine, UnitStatus.DISPATCHED);
        assertThat(all)
                .extracting(Unit::status)
                .containsExactly(
                        UnitStatus.DISPATCHED, UnitStatus.CREW_AWAY, UnitStatus.CREW_AWAY, UnitStatus.AVAILABLE);

        report(engine, UnitStatus.AVAILABLE);
        assertThat(all).extracting(Unit::status).containsOnly(UnitStatus.AVAILABLE);
    }

    @Test
    void aBrokenVehicleStaysOutOfServiceAndDoesNotHoldItsCrew() {
        report(tender, UnitStatus.OUT_OF_SERVICE);
        assertThat(engine.status()).isEqualTo(UnitStatus.AVAILABLE);

        report(engine, UnitStatus.ON_SCENE);
        report(engine, UnitStatus.AVAILABLE);
        assertThat(tender.status()).isEqualTo(UnitStatus.OUT_OF_SERVICE);
    }

    @Test
    void aVehicleRepairedWhileItsCrewIsOutIsNotAvailable() {
        report(tender, UnitStatus.OUT_OF_SERVICE);
        report(engine, UnitStatus.EN_ROUTE);
        report(tender, UnitStatus.AVAILABLE);

        assertThat(tender.status()).isEqualTo(UnitStatus.CREW_AWAY);
    }

    @Test
    void oneCrewCannotTakeTwoVehicles() {
        report(engine, UnitStatus.DISPATCHED);

        assertThatThrownBy(() -> report(brush, UnitStatus.DISPATCHED))
                .isInstanceOf(Conflict.class)
                .hasMessageContainingAll("E6380", "E6360");
    }

    @Test
    void aNewCrewLeavesTheRestOfTheOldOneTogether() {
        Crews.form(List.of(engine, truck), all);

        assertThat(Crews.shareACrew(engine, truck)).isTrue();
        assertThat(Crews.shareACrew(brush, tender)).isTrue();
        assertThat(Crews.shareACrew(engine, brush)).isFalse();
    }

    @Test
    void aVehicleLeftAloneHasACrewOfItsOwn() {
        Crews.form(List.of(engine, brush), all);

        assertThat(tender.crew()).isNull();
    }

    @Test
    void aCrewThatIsOutCannotBeChangedButMayBeLeftAsItIs() {
        report(brush, UnitStatus.ON_SCENE);
        String crew = engine.crew();

        Crews.form(List.of(engine, brush, tender), all);
        assertThat(engine.crew()).isEqualTo(crew);
        assertThatThrownBy(() -> Crews.form(List.of(engine), all))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("E6360 is on an incident");
    }

    private void report(Unit unit, UnitStatus status) {
        unit.report(status, NOW);
        Crews.settle(all, NOW);
    }

    private Unit unit(String designator, String crew) {
        Unit unit = new Unit(designator, station, "ENGINE", null, NOW);
        unit.staffWith(crew);
        return unit;
    }
}
