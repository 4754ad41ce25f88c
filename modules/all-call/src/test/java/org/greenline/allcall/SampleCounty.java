package org.greenline.allcall;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.allcall.muster.County;
import org.greenline.allcall.muster.Firehouse;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.kernel.Position;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Designator;
import org.greenline.resources.Fleet;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.UnitStatus;
import tools.jackson.databind.JsonNode;

/** The demonstration's fire agencies with no database behind them. */
public final class SampleCounty {
    public static final Manual MANUAL = StarterManual.history().latest();

    private static final List<JsonNode> AGENCIES = Stream.of("county-fire", "neighbours")
            .map(name -> DataFormat.resource(Fleet.class, "sample/" + name + ".yaml", JsonNode.class))
            .flatMap(file -> file.get("agencies").valueStream())
            .toList();

    private SampleCounty() {}

    public static County without(String... outOfService) {
        return where(name -> List.of(outOfService).contains(name) ? UnitStatus.OUT_OF_SERVICE : UnitStatus.AVAILABLE);
    }

    public static County where(Function<String, UnitStatus> statusOf) {
        List<Firehouse> stations = new ArrayList<>();
        Map<String, Long> ids = new HashMap<>();
        for (JsonNode agency : AGENCIES) {
            for (JsonNode station : agency.get("stations")) {
                String code = agency.get("code").asString();
                String name = station.get("name").asString();
                Position at = new Position(
                        station.get("lat").asDouble(), station.get("lon").asDouble());
                List<UnitView> units = new ArrayList<>();
                for (JsonNode unit : station.get("units")) {
                    String designator = unit.get("designator").asString();
                    String kind = unit.get("kind").asString();
                    ids.put(designator, ids.size() + 1L);
                    units.add(new UnitView(
                            ids.get(designator),
                            new Designator(designator),
                            designator,
                            kind,
                            kind,
                            unit.has("type") ? unit.get("type").asInt() : null,
                            code,
                            name,
                            at,
                            unit.has("crew") ? name + unit.get("crew").asString() : null,
                            statusOf.apply(designator),
                            Instant.EPOCH,
                            null,
                            ""));
                }
                stations.add(new Firehouse(code, station.get("number").asString(), name, at, units));
            }
        }
        return new County(stations, ids);
    }
}
