package org.greenline.resources.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.resources.Addressing;
import org.greenline.resources.Location;
import org.greenline.schema.resources.Door;
import org.greenline.schema.resources.PlaceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
    private static final LocationIndexes GROUND = new LocationIndexes(
            new PlaceIndex(List.of(
                    place("Alder", PlaceKind.TOWN, 38.0, "ALD"),
                    place("Birch Bay", PlaceKind.TOWN, 38.3, "BIR"),
                    place("Far Cove", PlaceKind.TOWN, 38.9, "FAR"),
                    place("Miller School", PlaceKind.SCHOOL, 38.02, "ALD"))),
            new AddressIndex(List.of(
                    street("Main Street", "Alder", 38.01, "10", "12", "12A", "500"),
                    street("Main Street", "Birch Bay", 38.31, "10", "77"),
                    street("Main Street West", "Alder", 38.03, "12"),
                    street("Main Street", "Birch", 38.5, "10"),
                    street("Watertrough Road", "Alder", 38.04, "1690", "1700"),
                    street("Alder Hill Road", "Birch Bay", 38.32, "5"),
                    street("E Street", "Alder", 38.05, "1"),
                    street("East Street", "Alder", 38.06, "1"),
                    street("1st Avenue", "Alder", 38.07, "3"),
                    street("Saint Patrick Court", "Alder", 38.08, "4"),
                    street("Highway 12", "", 38.035, "9000"))),
            new AreaIndex(List.of()));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1690 wa | 1690 Watertrough Road, Alder",
                "1690 Watertrough Rd | 1690 Watertrough Road, Alder",
                "1690 watretrough road | 1690 Watertrough Road, Alder",
                "1690 atertr | 1690 Watertrough Road, Alder",
                "1690 watterto | ",
                "1690 watter | 1690 Watertrough Road, Alder",
                "1690 watertroughroad | 1690 Watertrough Road, Alder",
                "1694 watertrouhg | 1694 Watertrough Road, Alder",
                "77 mian | 77 Main Street, Birch Bay",
                "10 main st birch b | 10 Main Street, Birch Bay",
                "12a main | 12A Main Street, Alder",
                "3 first ave | 3 1st Avenue, Alder",
                "4 st pat | 4 Saint Patrick Court, Alder",
                "9000 hwy 12 | 9000 Highway 12",
                "watertr | Watertrough Road, Alder",
                "ald | Alder",
                "12 | "
            })
    void typeAheadForgivesAbbreviationsAndOneSlip(String typed, String first) {
        assertThat(GROUND.suggest(typed, 8).stream()
                        .map(Location::text)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 Main St, Alder | 10 Main Street, Alder | true",
                "10 main st birch bay ca 95400 | 10 Main Street, Birch Bay | true",
                "77 Main | 77 Main Street, Birch Bay | true",
                "12 Main St W, Alder | 12 Main Street West, Alder | true",
                "12 Main St apt 4, Alder | 12 Main Street, Alder | true",
                "in front of 1690 Watertrogh Rd | 1690 Watertrough Road, Alder | true",
                "1690 Watertrough Rd behind the barn | 1690 Watertrough Road, Alder | true",
                "5 Alder Hill Rd | 5 Alder Hill Road, Birch Bay | true",
                "1 E St | 1 E Street, Alder | true",
                "1 East St | 1 East Street, Alder | true",
                "9000 Hwy 12, Alder | 9000 Highway 12 | true",
                "38.0401, -122.0001 | 1690 Watertrough Road, Alder | true",
                "Main St, Alder, at Miller School | Miller School | true",
                "1694 Watertrough Rd | 1694 Watertrough Road, Alder | false",
                "Watertrough Rd | Watertrough Road, Alder | false",
                "1690 Watertrough Rd, Birch Bay | Birch Bay | false",
                "1690 Watertrough Rd apt 2, Far Cove | Far Cove | false",
                "500 Main Ct, Alder | Alder | false"
            })
    void anAddressIsPlacedAsWellAsItIsKnown(String typed, String place, boolean exact) {
        Location found = GROUND.locate(typed);
        assertThat(found.place()).isEqualTo(place);
        assertThat(found.approximate()).isEqualTo(!exact);
        assertThat(found.text()).isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10 Main St", "1690 Watertrough Rd, Napa", "9 Watertrough Rd", "77 Marin St", "Main St"})
    void anAddressThatMayBeSomewhereElseStaysUnlocated(String typed) {
        assertThat(GROUND.locate(typed).position()).isNull();
    }

    @Test
    void aSuggestionThatIsPickedIsPlacedWhereItWasOffered() {
        assertThat(GROUND.suggest("10 main", 8))
                .hasSize(3)
                .allSatisfy(offer -> assertThat(GROUND.locate(offer.text())).isEqualTo(offer));
    }

    @Test
    void withNoBoundariesAnAddressTakesTheAgencyOfTheNearestPlace() {
        assertThat(GROUND.locate("77 Main St").agency()).isEqualTo("BIR");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "77 Main | true | Birch Bay",
                "in front of 1690 Watertrough Rd | true | Alder",
                "5 Alder Hill Rd | true | Birch Bay",
                "9000 Highway 12 | true | Alder",
                "8 Unknown Ln, Far Cove | true | Far Cove",
                "Watertrough Road | false | Alder",
                "Miller School | false | Alder",
                "the old mill | false | ''"
            })
    void aLocationHasItsOwnTownOrTheNearest(String typed, boolean streetAddress, String town) {
        assertThat(GROUND.addressing(GROUND.locate(typed))).isEqualTo(new Addressing(streetAddress, town));
    }

    private static KnownPlace place(String name, PlaceKind kind, double lat, String agency) {
        return new KnownPlace(0, name, kind, List.of(), new Position(lat, -122), agency, false, false);
    }

    private static KnownStreet street(String name, String town, double lat, String... numbers) {
        List<String> all = Arrays.asList(numbers);
        return new KnownStreet(
                name,
                town,
                all.stream()
                        .map(number -> new Door(number, new Position(lat, -122 - all.indexOf(number) * 0.001)))
                        .toList());
    }
}
