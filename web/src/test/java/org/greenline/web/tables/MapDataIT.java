package org.greenline.web.tables;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.tables.Outcome;
import org.greenline.tables.files.Format;
import org.junit.jupiter.api.Test;

class MapDataIT extends TrialImports {
    private static final String ADDRESS = "12 Quarry Rd, Importon";

    @Inject
    Gazetteer gazetteer;

    @Test
    void anAddressTakesItsAgencyRegionAndFlagFromTheBoundaries() throws Exception {
        trial(() -> {
            take("addresses", "number,street,city,lat,lon\n12,Quarry Road,Importon,10.5,10.5");
            take("response-areas", square("\"NAME\": \"Santa Rosa FD\""));
            take("regions", square("\"Region\": 7"));
            assertThat(take("sra", square("\"SRA\": \"LRA\"")).count(Outcome.SKIPPED))
                    .isOne();
            assertThat(gazetteer.locate(ADDRESS).sra()).isFalse();
            take("sra", square("\"SRA\": \"SRA\""));

            assertThat(gazetteer.locate(ADDRESS))
                    .extracting(Location::place, Location::agency, Location::region, Location::sra)
                    .containsExactly("12 Quarry Road, Importon", "SRS", 7, true);
        });
        assertThat(gazetteer.locate(ADDRESS).position())
                .as("once the import is rolled back")
                .isNull();
    }

    @Test
    void aFileReplacesItsLayerAndAnExportChangesNothing() throws Exception {
        trial(() -> {
            take("response-areas", square("\"agency\": \"SRS\", \"region\": 7"));
            assertThat(take("response-areas", desk.export("response-areas", Format.GEOJSON))
                            .count(Outcome.UNCHANGED))
                    .isOne();
            assertThat(take("response-areas", square("\"agency\": \"PTL\"")).count(Outcome.REMOVED))
                    .isOne();
            assertThat(gazetteer.locate("10.5, 10.5").agency()).isEqualTo("PTL");
            desk.empty("response-areas");
            assertThat(gazetteer.locate("10.5, 10.5").agency()).isNull();
        });
    }

    private static String square(String properties) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties
                + "}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[10,10],[11,10],[11,11],[10,11],[10,10]]]}}";
    }
}
