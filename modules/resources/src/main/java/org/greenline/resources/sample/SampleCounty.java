package org.greenline.resources.sample;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.resources.PlaceKind;
import org.jspecify.annotations.Nullable;

/** The sample data, as its files have it. */
record SampleCounty(List<SampleAgency> agencies, List<SamplePlace> places) {
    record SampleAgency(String code, String name, boolean askFirst, List<SampleStation> stations) {}

    record SampleStation(String number, String name, double lat, double lon, List<SampleUnit> units) {}

    record SampleUnit(
            String designator,
            String kind,
            @Nullable Integer type,
            @Nullable String crew,
            List<String> aliases,
            @Nullable String outsideReason) {}

    record SamplePlace(
            String name, PlaceKind kind, double lat, double lon, String agency, boolean sra, List<String> aliases) {}

    static SampleCounty read() {
        List<SampleCounty> files = Stream.of("county-fire", "neighbours", "ambulances-and-aircraft", "places")
                .map(name -> DataFormat.resource(SampleCounty.class, name + ".yaml", SampleCounty.class))
                .toList();
        return new SampleCounty(
                files.stream().flatMap(file -> file.agencies().stream()).toList(),
                files.stream().flatMap(file -> file.places().stream()).toList());
    }
}
