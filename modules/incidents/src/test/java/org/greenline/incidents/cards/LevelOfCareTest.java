package org.greenline.incidents.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.incidents.cards.RequiredCare.ADVANCED;
import static org.greenline.incidents.cards.RequiredCare.ADVANCED_ONLY;
import static org.greenline.incidents.cards.RequiredCare.BASIC;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.incidents.cards.Recommendation.Shortfall;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Designator;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

class LevelOfCareTest {
    private static final Manual STARTER = StarterManual.history().latest();
    private static final Location SCENE = new Location("Scene", new Position(38, -122), null, null, false, false);
    private static final UnitView BLS1 = ambulance("BLS1", Care.BASIC, 1);
    private static final UnitView BLS2 = ambulance("BLS2", Care.BASIC, 2);
    private static final UnitView MEDIC1 = ambulance("MEDIC1", Care.ADVANCED, 1);
    private static final UnitView MEDIC5 = ambulance("MEDIC5", Care.ADVANCED, 5);

    @Test
    void aMedicalCallGetsAMedicThoughABasicUnitIsCloser() {
        Recommendation it = balance("OCMED", List.of(), BLS1, MEDIC5);

        assertThat(units(it)).containsExactly(MEDIC5);
        assertThat(it.units().get(0).reason()).startsWith("Closest ALS available");
        assertThat(it.shortfalls()).isEmpty();
    }

    @Test
    void withNoMedicFreeTheClosestAmbulanceGoesAndTheShortfallIsNamed() {
        Recommendation it = balance("OCMED", List.of(), BLS2, BLS1);

        assertThat(units(it)).containsExactly(BLS1);
        assertThat(it.shortfalls())
                .containsExactly(new Shortfall(
                        "AMBULANCE",
                        1,
                        "ALS ambulance: 1 short, with 0 available of the 1 needed."
                                + " Standing in, without that level of care: BLS1.",
                        Care.ADVANCED));
    }

    @Test
    void afterAStandInNoSecondIsOfferedButTheShortfallStaysUntilAMedicGoes() {
        Recommendation waiting = balance("OCMED", List.of(BLS1), BLS2);

        assertThat(waiting.units()).isEmpty();
        assertThat(waiting.shortfalls())
                .extracting(Shortfall::text)
                .containsExactly("ALS ambulance: 1 short, with 0 available of the 1 needed.");
        assertThat(units(balance("OCMED", List.of(BLS1), BLS2, MEDIC5))).containsExactly(MEDIC5);
        assertThat(balance("OCMED", List.of(BLS1, MEDIC5), BLS2, MEDIC1).basis())
                .contains("filled");
    }

    @Test
    void whereBasicCareIsEnoughTheClosestGoesAndAMedicAtTheSamePostIsKept() {
        assertThat(units(balance("MEDF", List.of(), MEDIC1, BLS2))).containsExactly(MEDIC1);
        assertThat(units(balance("MEDF", List.of(), MEDIC1, BLS1))).containsExactly(BLS1);
        assertThat(Need.less(List.of(need(1, BASIC)), List.of(MEDIC1))).isEmpty();
    }

    @Test
    void aNeedThatIsSilentGetsTheHigherLevelAmongUnitsEquallyClose() {
        assertThat(units(fill(List.of(need(1, null)), BLS1, MEDIC1))).containsExactly(MEDIC1);
        assertThat(units(fill(List.of(need(1, null)), BLS1, MEDIC5))).containsExactly(BLS1);
    }

    @Test
    void theOnlyMedicIsNotSpentOnALineThatAnyAmbulanceMeets() {
        List<Need> needs = List.of(need(1, null), need(1, ADVANCED));

        assertThat(fill(needs, MEDIC1, BLS2).shortfalls()).isEmpty();
        assertThat(Need.less(needs, List.of(MEDIC1, BLS2))).isEmpty();
    }

    @Test
    void anAmbulanceWithNoLevelCountsAsBasic() {
        UnitView loaner = ambulance("LOANER1", null, 1);

        assertThat(need(1, BASIC).metBy(loaner)).isTrue();
        assertThat(need(1, ADVANCED).metBy(loaner)).isFalse();
    }

    @Test
    void noLesserUnitIsLikeAMedic() {
        assertThat(fill(List.of(Need.like(MEDIC1)), BLS1).units()).isEmpty();
        assertThat(units(fill(List.of(Need.like(MEDIC1)), BLS1, MEDIC5))).containsExactly(MEDIC5);
        assertThat(units(fill(List.of(Need.like(BLS1)), MEDIC5))).containsExactly(MEDIC5);
    }

    @Test
    void needsStoredWithoutALevelStillReadAndOneWithALevelKeepsIt() {
        String stored = "[{\"count\":2,\"kind\":\"AMBULANCE\",\"preferredType\":null,\"requiredType\":null}]";
        String owed = DataFormat.JSON.writeValueAsString(Need.less(List.of(need(2, ADVANCED)), List.of(BLS1)));

        assertThat(DataFormat.JSON.readValue(stored, Need[].class)).containsExactly(need(2, null));
        assertThat(DataFormat.JSON.readValue(owed, Need[].class))
                .containsExactly(need(1, ADVANCED), need(1, ADVANCED_ONLY));
    }

    @Property(tries = 300, seed = "61")
    void whatWasRecommendedAndSentLeavesNothingMoreToOfferAndTheSameShortfall(@ForAll Random random) {
        List<UnitView> fleet = new ArrayList<>();
        for (int n = random.nextInt(9); n > 0; n--) {
            fleet.add(ambulance("U" + n, random.nextBoolean() ? Care.BASIC : Care.ADVANCED, random.nextInt(4)));
        }
        List<Need> needs = List.of(need(1 + random.nextInt(2), BASIC), need(1 + random.nextInt(3), ADVANCED));
        Recommendation first = fill(needs, fleet.toArray(UnitView[]::new));
        int asked = needs.stream().mapToInt(Need::count).sum();
        assertThat(first.units()).hasSize(Math.min(asked, fleet.size()));

        fleet.removeAll(units(first));
        Recommendation second = fill(Need.less(needs, units(first)), fleet.toArray(UnitView[]::new));

        assertThat(second.units()).isEmpty();
        assertThat(second.missing()).isEqualTo(first.missing());
    }

    private static Need need(int count, RequiredCare care) {
        return new Need(count, "AMBULANCE", null, null, care);
    }

    private static Recommendation balance(String type, List<UnitView> assigned, UnitView... free) {
        return new Recommender(STARTER, List.of(free)).balance(new EventCode(type), SCENE, assigned);
    }

    private static Recommendation fill(List<Need> needs, UnitView... free) {
        return new Recommender(STARTER, List.of(free)).fill(needs, SCENE, new Citation("18", 1, "single", "18.5"));
    }

    private static List<UnitView> units(Recommendation recommendation) {
        return recommendation.units().stream().map(Pick::unit).toList();
    }

    private static UnitView ambulance(String name, Care care, int miles) {
        return new UnitView(
                name.hashCode(),
                new Designator(name),
                name,
                "AMBULANCE",
                "ambulance",
                null,
                "A",
                "Post",
                new Position(38 + miles / 69.09, -122),
                null,
                UnitStatus.AVAILABLE,
                Instant.EPOCH,
                care,
                "");
    }
}
