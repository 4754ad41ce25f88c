package org.greenline.web.tables;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.greenline.kernel.Position;
import org.greenline.resources.Gazetteer;
import org.greenline.tables.Outcome;
import org.greenline.tables.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Real files of one county, which lie beside the project where they are at hand. */
@EnabledIf(value = "filesAreAtHand", disabledReason = "../shared is absent")
class SonomaFilesIT extends TrialImports {
    private static final Path FOLDER = Path.of("../../shared/data/sonoma");

    @Inject
    Gazetteer gazetteer;

    @Test
    void theCountysFilesImportAndASecondTimeChangeNothing() throws Exception {

        trial(() -> {
            Report stations = twice("stations", "fire_stations_osm.csv");
            assertThat(said(stations, Outcome.SKIPPED))
                    .filteredOn(why -> why.contains("no name"))
                    .hasSize(9);
            assertThat(said(stations, Outcome.SKIPPED))
                    .filteredOn(why -> why.contains("duplicate"))
                    .hasSize(3);
            assertThat(stations.changes()).isEqualTo(40);
            assertThat(twice("places", "places.csv").changes()).isGreaterThan(30);
            assertThat(take("addresses", read("address_points.csv")).count(Outcome.ADDED))
                    .isEqualTo(63_707);
            assertThat(twice("outlines", "county.geojson").changes()).isOne();
            assertThat(gazetteer.suggest("7401 10th hloe dr", 1).get(0).position())
                    .isEqualTo(new Position(38.53054, -122.80518));
        });
    }

    static boolean filesAreAtHand() {
        return Files.isDirectory(FOLDER);
    }

    private Report twice(String table, String file) {
        Report first = take(table, read(file));
        assertThat(take(table, read(file)).changes()).as(file).isZero();
        return first;
    }

    private static byte[] read(String file) {
        try {
            return Files.readAllBytes(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
