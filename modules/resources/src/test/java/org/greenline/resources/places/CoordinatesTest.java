package org.greenline.resources.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.greenline.kernel.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "38.44, -122.71",
                "38.44,-122.71",
                "38.44 -122.71",
                "(38.44; −122.71)",
                "-122.71, 38.44",
                "38.44N 122.71W",
                "38.44° n, 122.71° w",
                "N38.44 W122.71",
                "W122.71 N38.44",
                "lat: 38.44 long: -122.71",
                "38 26.4, -122 42.6",
                "N 38° 26.4' W 122° 42.6'",
                "38°26'24\"N 122°42'36\"W",
                "38 26 24 -122 42 36",
                "ridge above the winery 38.440, -122.710 per caller"
            })
    void readsTheUsualWaysOfTypingOnePoint(String text) {
        Position position = Coordinates.in(text).orElseThrow();

        assertThat(position.lat()).isCloseTo(38.44, within(1e-9));
        assertThat(position.lon()).isCloseTo(-122.71, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "12 116",
                "12/116",
                "12-116",
                "101 N",
                "38.44",
                "95.0, -122.7",
                "38.4, -190.0",
                "38 61.0, -122 10.0",
                "38.4N 22.7S",
                "1200 4th St",
                "mile 12.5, 3.5 miles in"
            })
    void findsNoneInWhatOnlyLooksLikeThem(String text) {
        assertThat(Coordinates.in(text)).isEmpty();
    }
}
