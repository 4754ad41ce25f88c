package org.greenline.resources.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.resources.places.KnownPlace;
import org.greenline.resources.places.PlaceIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locating calls, with the sample places as the ground. */
class SamplePlacesTest {
    private static final List<KnownPlace> PLACES = SampleCounty.read().places().stream()
            .map(it -> new KnownPlace(
                    0,
                    it.name(),
                    it.kind(),
                    it.aliases(),
                    new Position(it.lat(), it.lon()),
                    it.agency(),
                    it.sra(),
                    true))
            .toList();
    private static final PlaceIndex INDEX = new PlaceIndex(PLACES);

    @Test
    void everyPlaceIsFoundByEachOfItsNames() {
        assertThat(PLACES).hasSizeGreaterThanOrEqualTo(120).allSatisfy(place -> {
            assertThat(INDEX.locate(place.name()).place()).isEqualTo(place.name());
            assertThat(place.aliases())
                    .allMatch(alias -> place.name().equals(INDEX.locate(alias).place()));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "doran bch | Doran Beach",
                "MONTGOMERY HS | Montgomery High School",
                "petaluma vly hosp | Petaluma Valley Hospital",
                "sonoma state univeristy | Sonoma State University",
                "wrights beach | Wright's Beach",
                "Spring Lake Park | Spring Lake Regional Park",
                "parking lot of Howarth Park, Santa Rosa | Howarth Park",
                "boat ramp at lake sonoma | Lake Sonoma",
                "15000 Arnold Drive | Sonoma Developmental Center"
            })
    void aKnownPlaceIsFoundThroughTyposAndAbbreviations(String text, String place) {
        assertThat(INDEX.locate(text)).returns(place, Location::place).returns(false, Location::approximate);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "123 Main St, Sebastopol | Sebastopol",
                "400 Petaluma Hill Rd Santa Rosa CA 95404 | Santa Rosa",
                "955 Sonoma Ave, santa rosa | Santa Rosa",
                "16200 River Rd gurneville | Guerneville",
                "Healdsberg | Healdsburg",
                "Hwy 1, Bodega Bay | Bodega Bay",
                "Windsor on Shiloh Rd | Windsor",
                "Kenwood, Sonoma County | Kenwood",
                "Memorial Beach, Novato | Novato"
            })
    void anAddressIsPlacedRoughlyAtItsTown(String text, String town) {
        assertThat(INDEX.locate(text))
                .returns(town, Location::place)
                .returns(true, Location::approximate)
                .returns(text, Location::text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Petaluma Hill Rd",
                "Sonoma Ave",
                "2200 Santa Rosa Ave",
                "Sebastopol Rd at Dutton",
                "Bodega Hwy",
                "Guerneville Rd / Fulton Rd",
                "Sonoma Mountain Road",
                "Fort Ross Rd",
                "Sonoma County",
                "Santa Rosa Creek",
                "Petaluma Blvd N",
                "Bennett Valley Rd",
                "Armstrong Woods Rd",
                "12 Elm St",
                "high school",
                ""
            })
    void aStreetNamedAfterAPlaceIsNotThatPlace(String text) {
        assertThat(INDEX.locate(text)).isEqualTo(Location.unlocated(text));
    }

    @Test
    void coordinatesKeepTheirPointAndBorrowTheNearestPlacesAgency() {
        assertThat(INDEX.locate("38.53, -123.09"))
                .isEqualTo(
                        new Location("38.53, -123.09", new Position(38.53, -123.09), "Cazadero", "CAZ", true, false));
    }

    @Test
    void aForgottenMinusIsPutBack() {
        assertThat(INDEX.locate("38.53 123.09").position()).isEqualTo(new Position(38.53, -123.09));
    }

    @Test
    void aPointFarFromEveryPlaceBelongsToNoAgency() {
        assertThat(INDEX.at("", new Position(34, -118)).agency()).isNull();
    }

    @Test
    void suggestsTheTownBeforeWhatIsNamedAfterIt() {
        assertThat(INDEX.suggest("peta", 3))
                .extracting(Location::text)
                .hasSize(3)
                .startsWith("Petaluma");
        assertThat(INDEX.suggest("mont hs", 5)).extracting(Location::text).containsExactly("Montgomery High School");
        assertThat(INDEX.suggest(" ", 5)).isEmpty();
    }

    @Property(seed = "6", tries = 300)
    void anyTextIsKeptAsTyped(@ForAll String text) {
        assertThat(INDEX.locate(text).text()).isEqualTo(text);
        assertThat(INDEX.suggest(text, 2)).hasSizeLessThanOrEqualTo(2);
    }
}
