package org.greenline.allcall.muster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.allcall.SampleCounty.MANUAL;
import static org.greenline.allcall.SampleCounty.without;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.greenline.allcall.SampleCounty;
import org.greenline.allcall.rules.AllCallRules;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

class SlotFillerTest {
    private static final AllCallRules RULES = AllCallRules.of(MANUAL);
    private static final Position STAGING = new Position(38.347, -122.518);

    private static SlotFiller filler(County county, String type, List<Slot> earlier, int... regions) {
        SlotFiller filler = new SlotFiller(RULES, county, RULES.apparatusFor(new EventCode(type)), STAGING, earlier);
        for (int region : regions) {
            filler.call(RULES.roster(region));
        }
        return filler;
    }

    private static SlotFiller filler(County county, String type, int... regions) {
        return filler(county, type, List.of(), regions);
    }

    private static List<String> names(SlotFiller filler) {
        return filler.slots().stream()
                .map(slot ->
                        slot.unit() == null ? "gap" : slot.unit().designator().text())
                .toList();
    }

    @Test
    void aVegetationFireGetsTypeThreesAndTheNextBestIsMarked() {
        SlotFiller filler = filler(without(), "VEG", 7);

        assertThat(names(filler)).containsExactly("BC1", "E211", "E2", "E1", "E7564", "E7568");
        assertThat(filler.slots())
                .filteredOn(slot -> slot.mark().equals("Next best: Type 3 is preferred."))
                .extracting(Slot::post)
                .containsExactly("SRS ST 2", "SRS ST 1");
    }

    @Test
    void aStructureFireAndAnyOtherEventGetTypeOnes() {
        for (String type : List.of("STRUC", "MCI")) {
            assertThat(names(filler(without(), type, 7))).containsExactly("BC1", "E11", "E2", "E1", "E7584", "E7588");
        }
        assertThat(RULES.apparatusNamed("An Earthquake").orElseThrow().preferred())
                .isEqualTo(1);
    }

    @Test
    void theNextBestForVegetationIsAWildlandEngineBeforeAStructureEngine() {
        assertThat(names(filler(without(), "VEG", 4))).contains("E4457").doesNotContain("E4480");
    }

    @Test
    void theFirstAvailableOfTheTwoNamedLeads() {
        assertThat(names(filler(without("BC1"), "VEG", 7))).startsWith("DC71");
        assertThat(filler(without(), "VEG", 4).slots().get(0).mark()).isEqualTo("C54001 is not in the fleet.");

        SlotFiller leaderless = filler(without("BC1", "DC71"), "VEG", 7);
        assertThat(leaderless.slots().get(0).mark()).isEqualTo("BC1: out of service. DC71: out of service.");
        assertThat(leaderless.substitutes().values()).extracting(UnitView::kind).containsExactly("CHIEF");
    }

    @Test
    void aStationOnTwoRostersGoesOnceEvenWhenTheSecondIsCalledLater() {
        for (SlotFiller filler : List.of(
                filler(without(), "VEG", 4, 5),
                filler(without(), "VEG", filler(without(), "VEG", 4).slots(), 5))) {
            assertThat(filler.slots())
                    .filteredOn(Slot::isGap)
                    .allMatch(gap -> gap.taskForce().equals("TF5") && gap.mark().contains("TF4"))
                    .extracting(Slot::post)
                    .containsExactly("OCD", "MRO");
        }
    }

    @Test
    void aSubstituteIsOfThePreferredTypeAndBreaksUpNoOtherTaskForce() {
        // Sonoma Valley's Type 3s are as close, but they are TF3's.
        assertThat(filler(without("E2", "E1", "E21"), "VEG", 7).substitutes().values())
                .extracting(unit -> unit.designator().text())
                .containsExactly("E1464", "E25");
    }

    @Test
    void aUnitThatDeclinedIsNotAskedAgain() {
        UnitView unit = without().called("E1464").orElseThrow();
        Slot declined = new Slot(
                1,
                "",
                "",
                false,
                unit,
                "",
                new Slot.Opening(1, "ENGINE", true),
                new Slot.Progress(Stage.DECLINED, "x", null, "", "", null));
        SlotFiller filler = filler(without(), "VEG", List.of(declined));
        filler.callAny("ENGINE", 200);

        assertThat(names(filler)).containsOnlyOnce("E1464");
    }

    @Test
    void anyAvailableResourceComesFromWithinTheCounty() {
        SlotFiller filler = filler(without(), "VEG");
        filler.callAny("ENGINE", 200);

        assertThat(names(filler)).startsWith("E1464").doesNotContain("E1160", "E1260", "E1560", "EN6160");
        assertThat(filler.cover().bareRegions()).containsExactly(3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void aStationIsLeftBareWhenItsOnlyCrewGoes() {
        Cover cover = filler(without(), "VEG", 3, 7).cover();

        assertThat(cover.bareStations()).containsExactly("Santa Rosa 2 (SRS ST 2)", "Santa Rosa 6 (SRS ST 6)");
        assertThat(cover.bareRegions()).isEmpty();
    }

    @Test
    void aRegionIsLeftBareWhenItsLastEnginesGo() {
        County county = without("E4480", "E4580", "E4380", "MRO1", "E5780", "E5480", "E5680", "E5656");

        assertThat(filler(county, "VEG").cover().bareRegions()).isEmpty();
        assertThat(filler(county, "VEG", 4).cover().bareRegions()).containsExactly(4);
    }

    @Property(tries = 40, seed = "189")
    void whateverIsOutOfServiceOnlyAvailableCrewsAreAskedAndEachOnce(@ForAll long seed) {
        Random random = new Random(seed);
        County county = SampleCounty.where(name -> random.nextInt(3) == 0 ? UnitStatus.ON_SCENE : UnitStatus.AVAILABLE);
        SlotFiller filler = filler(county, random.nextBoolean() ? "VEG" : "STRUC", 3, 4, 5, 6, 7, 8, 9);
        assertThat(filler.slots()).hasSize(36 + 7);
        filler.callAny("ENGINE", 5);

        List<UnitView> asked = Stream.concat(
                        filler.slots().stream().map(Slot::unit).filter(Objects::nonNull),
                        filler.substitutes().values().stream())
                .toList();
        assertThat(asked).allMatch(unit -> unit.status() == UnitStatus.AVAILABLE);
        assertThat(asked.stream()
                        .map(unit -> unit.crew() == null ? unit.designator().text() : unit.crew()))
                .doesNotHaveDuplicates();
    }
}
