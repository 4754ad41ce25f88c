package org.greenline.incidents.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.incidents.cards.RunCardsTest.card;
import static org.greenline.incidents.cards.RunCardsTest.cards;
import static org.greenline.schema.resources.UnitStatus.AVAILABLE;
import static org.greenline.schema.resources.UnitStatus.ON_SCENE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.greenline.incidents.cards.Recommendation.Pick;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Position;
import org.greenline.resources.Designator;
import org.greenline.resources.Location;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

class RecommenderTest {

    private static final Location SCENE = new Location("Scene", new Position(38, -122), null, null, false, false);
    private static final RunCards CARDS = cards(
            card("VEG", null, null, new Need(2, "ENGINE", 3), new Need(1, "CHIEF", null)),
            card("VEGW", null, "VEG", new Need(1, "ENGINE", 3), new Need(1, "WATER_TENDER", null)),
            card("CONTROL", null, null));

    private static UnitView unit(
            String name, String kind, Integer type, Integer miles, String crew, UnitStatus status) {
        Position at = miles == null ? null : new Position(38 + miles / 69.09, -122);
        return new UnitView(
                name.hashCode(),
                new Designator(name),
                name,
                kind,
                kind,
                type,
                "A",
                "Station",
                at,
                crew,
                status,
                Instant.EPOCH,
                null,
                "");
    }

    private static UnitView unit(String name, String kind, int miles) {
        return unit(name, kind, null, miles, null, AVAILABLE);
    }

    private static Recommendation balance(String type, Location at, List<UnitView> assigned, UnitView... fleet) {
        return new Recommender(CARDS, kind -> kind, List.of(fleet)).balance(new EventCode(type), at, assigned);
    }

    private static List<String> names(Recommendation recommendation) {
        return recommendation.units().stream()
                .map(pick -> pick.unit().designator().text())
                .toList();
    }

    @Test
    void theClosestAvailableUnitsGoEachWithItsReason() {
        Recommendation it = balance(
                "VEG",
                SCENE,
                List.of(),
                unit("BC1", "CHIEF", 9),
                unit("E3", "ENGINE", 7),
                unit("E2", "ENGINE", 5),
                unit("E1", "ENGINE", 2),
                unit("E0", "ENGINE", null, 0, null, ON_SCENE));

        assertThat(names(it)).containsExactly("E1", "E2", "BC1");
        assertThat(it.units().get(1).reason()).isEqualTo("2nd closest available: 5.0 mi from Station");
        assertThat(it.basis()).contains("straight-line");
        assertThat(it.shortfalls()).isEmpty();
    }

    @Test
    void aShortfallIsNamedAndWhatThereIsStillGoes() {
        Recommendation it = balance("VEG", SCENE, List.of(), unit("E1", "ENGINE", 2));

        assertThat(names(it)).containsExactly("E1");
        assertThat(it.shortfalls())
                .extracting(Recommendation.Shortfall::text)
                .containsExactly(
                        "ENGINE: 1 short, with 1 available of the 2 needed.",
                        "CHIEF: 1 short, with 0 available of the 1 needed.");
    }

    @Test
    void onlyTheBalanceIsRecommendedOnceUnitsAreAssigned() {
        List<UnitView> assigned = List.of(
                unit("E8", "ENGINE", null, 1, null, ON_SCENE),
                unit("E9", "ENGINE", null, 1, null, ON_SCENE),
                unit("BC1", "CHIEF", null, 1, null, ON_SCENE));
        UnitView[] fleet = {unit("E1", "ENGINE", 2), unit("E2", "ENGINE", 3), unit("WT1", "WATER_TENDER", 3)};

        assertThat(balance("VEG", SCENE, assigned, fleet).units()).isEmpty();
        assertThat(names(balance("VEGW", SCENE, assigned, fleet))).containsExactly("E1", "WT1");
    }

    @Test
    void aCrossStaffedCrewGoesOnceOnThePreferredType() {
        Recommendation it = balance(
                "VEG",
                SCENE,
                List.of(),
                unit("E1", "ENGINE", 1, 1, "crew", AVAILABLE),
                unit("E61", "ENGINE", 3, 1, "crew", AVAILABLE),
                unit("E2", "ENGINE", 1, 8, null, AVAILABLE),
                unit("E63", "ENGINE", 3, 9, null, AVAILABLE));

        assertThat(names(it)).containsExactly("E61", "E2");
    }

    @Test
    void theOnlyTendersCrewIsNotSpentOnAnEngineThatOthersCanReplace() {
        Recommendation it = balance(
                "VEGW",
                SCENE,
                List.of(),
                unit("E1", "ENGINE", 3, 1, "crew", AVAILABLE),
                unit("WT1", "WATER_TENDER", null, 1, "crew", AVAILABLE),
                unit("E2", "ENGINE", 2),
                unit("E3", "ENGINE", 3),
                unit("E4", "ENGINE", 4),
                unit("BC1", "CHIEF", 4));

        assertThat(names(it)).containsExactly("E2", "E3", "E4", "BC1", "WT1");
    }

    @Test
    void anUnlocatedCallGetsUnitsButNoDistances() {
        Location unlocated = new Location("Somewhere", null, null, null, false, false);
        Recommendation it = balance("VEG", unlocated, List.of(), unit("E1", "ENGINE", 2), unit("BC1", "CHIEF", 2));

        assertThat(names(it)).containsExactly("E1", "BC1");
        assertThat(it.units()).extracting(Pick::miles).containsOnlyNulls();
        assertThat(it.basis()).contains("unlocated");
    }

    @Test
    void aUnitWithNoPositionComesLast() {
        UnitView nowhere = unit("E1", "ENGINE", null, null, null, AVAILABLE);

        assertThat(names(balance("VEG", SCENE, List.of(), nowhere, unit("E2", "ENGINE", 60))))
                .containsExactly("E2", "E1");
    }

    @Test
    void aTrackingTypeAndATypeWithNoCardSayWhyNobodyGoes() {
        UnitView engine = unit("E1", "ENGINE", 2);

        assertThat(balance("CONTROL", SCENE, List.of(), engine).basis()).contains("gets no units");
        assertThat(balance("NEW", SCENE, List.of(), engine).basis()).contains("has no run card");
    }

    @Property(tries = 200, seed = "18")
    void picksAndShortfallsAddUpToTheCardAndNoCrewGoesTwice(@ForAll Random random) {
        List<UnitView> fleet = new ArrayList<>();
        for (int n = random.nextInt(12); n > 0; n--) {
            fleet.add(unit(
                    "U" + n,
                    List.of("ENGINE", "CHIEF", "WATER_TENDER").get(random.nextInt(3)),
                    null,
                    random.nextInt(30),
                    random.nextBoolean() ? null : "crew" + random.nextInt(3),
                    random.nextInt(4) == 0 ? ON_SCENE : AVAILABLE));
        }
        Recommendation it = balance("VEGW", SCENE, List.of(), fleet.toArray(UnitView[]::new));

        assertThat(it.units().size() + it.missing()).isEqualTo(5);
        assertThat(it.units()).allMatch(pick -> pick.unit().status() == AVAILABLE);
        assertThat(it.units().stream().map(pick -> pick.unit().crew()).filter(Objects::nonNull))
                .doesNotHaveDuplicates();
    }

    private static UnitView outside(String name, int miles, boolean visiting) {
        UnitView it = unit(name, "ENGINE", miles);
        return new UnitView(
                it.id(),
                it.designator(),
                name,
                it.kind(),
                it.kindName(),
                null,
                "MRN",
                "Station",
                it.position(),
                null,
                AVAILABLE,
                Instant.EPOCH,
                null,
                "",
                null,
                !visiting,
                visiting);
    }

    @Test
    void aNeighboursUnitIsOfferedOnlyWhereItWouldHaveBeenChosen() {
        Recommendation it = balance(
                "VEG",
                SCENE,
                List.of(),
                unit("BC1", "CHIEF", 9),
                unit("E1", "ENGINE", 3),
                unit("E2", "ENGINE", 7),
                outside("E8", 5, false),
                outside("E9", 6, false));

        assertThat(names(it)).containsExactly("E1", "E2", "BC1");
        assertThat(it.toAskInWords()).isEqualTo(" Ask first for E8 (MRN, 5.0 mi).");
    }

    @Test
    void aShortfallStandsWhileAFarNeighbourIsOfferedAndAVisitorIsNot() {
        Recommendation it = balance(
                "VEG", SCENE, List.of(), unit("BC1", "CHIEF", 9), outside("E8", 122, false), outside("XMR1", 1, true));

        assertThat(names(it)).containsExactly("BC1");
        assertThat(it.missing()).isEqualTo(2);
        assertThat(it.toAskInWords()).isEqualTo(" Ask first for E8 (MRN, 122.0 mi).");
    }
}
