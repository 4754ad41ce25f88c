package org.greenline.resources.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.resources.Location;
import org.greenline.schema.resources.AreaLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AreasTest {
    private static final AreaIndex AREAS = new AreaIndex(List.of(
            area(AreaLayer.RESPONSE, "DISTRICT", 5, "[[0,0],[10,0],[10,10],[0,10]],[[7,7],[9,7],[9,9],[7,9]]"),
            area(AreaLayer.RESPONSE, "CITY", null, "[[1,1],[3,1],[3,3],[1,3]]"),
            area(AreaLayer.SRA, null, null, "[[4,0],[20,0],[20,5],[4,5]]")));

    @ParameterizedTest
    @CsvSource({
        "2, 2, OTHER, CITY, 5, false",
        "5, 2, OTHER, DISTRICT, 5, true",
        "10, 6, OTHER, DISTRICT, 5, false",
        "8, 8, OTHER, OTHER, , false",
        "15, 2, DISTRICT, , , true"
    })
    void theSmallestAreaAroundAPointDecides(
            double lon, double lat, String byPlace, String agency, Integer region, boolean sra) {
        Position at = new Position(lat, lon);
        assertThat(AREAS.place(new Location("Here", at, "Town", byPlace, !sra, false)))
                .isEqualTo(new Location("Here", at, "Town", agency, sra, false, region));
    }

    @Test
    void withNoBoundariesAPlaceKeepsItsAgencyAndItsFlag() {
        Location byPlace = new Location("Here", new Position(2, 2), "Town", "OTHER", true, true);
        assertThat(new AreaIndex(List.of()).place(byPlace)).isEqualTo(byPlace);
    }

    @Test
    void aBoundaryThatCrossesItselfIsMendedOnceWithARemark() {
        List<String> remarks = new ArrayList<>();
        String kept = GeoJsonShapes.checked(polygon("[[0,0,9],[2,2,9],[2,0,9],[0,2,9]]"), remarks::add);
        assertThat(GeoJsonShapes.read(kept).getArea()).isEqualTo(2);
        assertThat(GeoJsonShapes.checked(kept, remarks::add)).isEqualTo(kept);
        assertThat(remarks).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[38,-122],[39,-122],[39,-123]] | latitude first",
                "[[6300000,1900000],[6300001,1900000],[6300001,1900001]] | not in degrees",
                "[[0,0],[1,1],[0,0]] | fewer than three",
                "[[0,0],[1,1],[2,2]] | encloses nothing",
                "[0,0] | pair of numbers",
                "[[ | not GeoJSON"
            })
    void aBoundaryThatCannotBeRightIsRefusedWithTheCause(String rings, String cause) {
        assertThatThrownBy(() -> GeoJsonShapes.checked(polygon(rings), remark -> {}))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    private static KnownArea area(AreaLayer layer, String agency, Integer region, String rings) {
        return new KnownArea(layer, "", agency, region, GeoJsonShapes.read(polygon(rings)));
    }

    private static String polygon(String rings) {
        return "{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}";
    }
}
