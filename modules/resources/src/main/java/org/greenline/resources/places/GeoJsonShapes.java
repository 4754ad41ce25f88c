package org.greenline.resources.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.resources.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Between GeoJSON geometries and shapes. */
public final class GeoJsonShapes {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private record MultiPolygon(String type, List<List<List<List<Double>>>> coordinates) {}

    private GeoJsonShapes() {}

    /** A file's geometry as it is kept: a valid MultiPolygon, flat. A repair is remarked on. */
    public static String checked(String geoJson, Consumer<String> remarks) {
        if (geoJson.length() > Area.LONGEST_OUTLINE) {
            throw tooLong();
        }
        Geometry shape = read(geoJson);
        if (!shape.isValid()) {
            shape = GeometryFixer.fix(shape);
            remarks.accept("Its boundary crossed itself, and was repaired.");
        }
        if (shape.getArea() == 0) {
            throw refusal("Its boundary encloses nothing.");
        }
        String kept = DataFormat.JSON.writeValueAsString(new MultiPolygon("MultiPolygon", coordinates(shape)));
        if (kept.length() > Area.LONGEST_OUTLINE) {
            throw tooLong();
        }
        return kept;
    }

    /** Polygons of rings of points, each a longitude and a latitude. */
    public static List<List<List<List<Double>>>> coordinates(Geometry shape) {
        List<?> polygons = PolygonExtracter.getPolygons(shape);
        return polygons.stream()
                .map(Polygon.class::cast)
                .map(polygon -> Stream.concat(
                                Stream.of(polygon.getExteriorRing()),
                                IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                        .map(ring -> Arrays.stream(ring.getCoordinates())
                                .map(point -> List.of(point.x, point.y))
                                .toList())
                        .toList())
                .toList();
    }

    static Geometry read(String geoJson) {
        try {
            return SHAPES.createMultiPolygon(
                    polygons(DataFormat.JSON.readTree(geoJson)).toArray(Polygon[]::new));
        } catch (JacksonException e) {
            throw refusal("Its geometry is not GeoJSON.");
        }
    }

    private static Stream<Polygon> polygons(JsonNode geometry) {
        String type = geometry.path("type").asString("");
        return switch (type) {
            case "Polygon" -> Stream.of(polygon(geometry.path("coordinates")));
            case "MultiPolygon" -> geometry.path("coordinates").valueStream().map(GeoJsonShapes::polygon);
            case "GeometryCollection" ->
                geometry.path("geometries").valueStream().flatMap(GeoJsonShapes::polygons);
            case "" -> throw refusal("It has no geometry.");
            default -> throw refusal("It is a %.30s, but an area is a Polygon or a MultiPolygon.".formatted(type));
        };
    }

    private static Polygon polygon(JsonNode rings) {
        List<LinearRing> holes =
                new ArrayList<>(rings.valueStream().map(GeoJsonShapes::ring).toList());
        if (holes.isEmpty()) {
            throw refusal("It has a polygon with no boundary.");
        }
        return SHAPES.createPolygon(holes.remove(0), holes.toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode points) {
        CoordinateList ring = new CoordinateList();
        points.forEach(point -> ring.add(point(point), false));
        ring.closeRing();
        if (ring.size() < 4) {
            throw refusal("It has a boundary of fewer than three points.");
        }
        return SHAPES.createLinearRing(ring.toCoordinateArray());
    }

    private static Coordinate point(JsonNode point) {
        if (!point.path(0).isNumber() || !point.path(1).isNumber()) {
            throw refusal("A point of its boundary is not a pair of numbers.");
        }
        double lon = point.path(0).asDouble(Double.NaN);
        double lat = point.path(1).asDouble(Double.NaN);
        if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 180)) {
            throw refusal("Its points are not in degrees. Export the file in WGS 84 (EPSG:4326).");
        }
        if (Math.abs(lat) > 90) {
            throw refusal("Its points have the latitude first, but GeoJSON has the longitude first.");
        }
        return new Coordinate(lon, lat);
    }

    private static BadInput tooLong() {
        return refusal("Its boundary is past the limit of 10 MB. Simplify it, or split it into several features.");
    }

    private static BadInput refusal(String why) {
        return new BadInput("geometry", why);
    }
}
