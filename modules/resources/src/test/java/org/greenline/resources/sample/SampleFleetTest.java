package org.greenline.resources.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.resources.Designator;
import org.greenline.resources.Starter;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.fleet.DeclaredUnit;
import org.greenline.resources.radio.Identifier.Owner;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.sample.SampleCounty.SampleAgency;
import org.greenline.resources.sample.SampleCounty.SamplePlace;
import org.greenline.resources.sample.SampleCounty.SampleUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleFleetTest {
    private record Posted(String agency, String station, SampleUnit unit) {}

    private static final SampleCounty COUNTY = SampleCounty.read();
    private static final List<Posted> UNITS = COUNTY.agencies().stream()
            .flatMap(agency -> agency.stations().stream()
                    .flatMap(station ->
                            station.units().stream().map(unit -> new Posted(agency.code(), station.number(), unit))))
            .toList();

    @Test
    void everyDesignatorFollowsTheManualOrGivesAReason() {
        assertThat(UNITS).hasSizeBetween(230, 280).allSatisfy(it -> {
            SampleUnit unit = it.unit();
            DeclaredUnit declared =
                    new DeclaredUnit(new Designator(unit.designator()), it.agency(), unit.kind(), unit.type());
            assertThat(declared.objection(Starter.MANUAL).isPresent()).isEqualTo(unit.outsideReason() != null);
            assertThat(RadioWords.of(Starter.MANUAL).write(unit.designator())).isEqualTo(unit.designator());
            assertThat(UnitKinds.of(Starter.MANUAL).has(unit.kind())).isTrue();
        });
        assertThat(UNITS).extracting(it -> it.unit().designator()).doesNotHaveDuplicates();
    }

    @Test
    void everyAgencyOfTheManualHasUnits() {
        assertThat(UNITS)
                .extracting(Posted::agency)
                .containsAll(IdentifierDecoder.of(Starter.MANUAL).owners().stream()
                        .map(Owner::code)
                        .toList());
    }

    @Test
    void everyPlaceBelongsToASampleAgency() {
        assertThat(COUNTY.places())
                .extracting(SamplePlace::agency)
                .isSubsetOf(COUNTY.agencies().stream().map(SampleAgency::code).toList());
    }

    @Test
    void everyStationAndLeaderOnTheTaskForceRostersIsThere() {
        assertThat(UNITS.stream().filter(it -> it.unit().kind().equals("ENGINE")))
                .extracting(it -> it.agency() + it.station())
                .contains("""
                        SRS1 SRS2 SRS6 SRS11 SON2 SON3 SON6 SCH1 NSC1 TIM1 GFD1 GFD43 GFD55 GFD83 GFD87 GFD94 GFD97 \
                        MRO1 OCD1 SCY1 SCY4 SCY7 SCY8 SCY10 CAZ1 HEA1 DCB1 SCN1 CLD1 GTN1 RAD2 PTL1 ROH2 CGT1""".split(" "));
        assertThat(UNITS)
                .extracting(it -> it.unit().designator())
                .contains("BC3 DC3 C5400 C5700 BC7 DC7 BC6 DC6 BC1 DC71 BC8 DC8 BC9 DC9".split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "ENGINE, 1, 20",
        "ENGINE, 3, 20",
        "TRUCK, , 5",
        "CHIEF, , 15",
        "WATER_TENDER, , 5",
        "AMBULANCE, , 30",
        "EMS_SUPERVISOR, , 5",
        "BREATHING_SUPPORT, , 1"
    })
    void unitsWithTheirOwnCrewsFillAFifthAlarm(String kind, Integer type, int needed) {
        assertThat(UNITS)
                .map(Posted::unit)
                .filteredOn(unit -> unit.crew() == null && unit.kind().equals(kind))
                .filteredOn(unit -> type == null || type.equals(unit.type()))
                .hasSizeGreaterThanOrEqualTo(needed);
    }
}
