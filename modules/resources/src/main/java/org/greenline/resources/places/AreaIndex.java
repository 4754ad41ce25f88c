package org.greenline.resources.places;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.kernel.Position;
import org.greenline.resources.Chart.Boundary;
import org.greenline.resources.Location;
import org.greenline.schema.resources.AreaLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Finds the areas that contain a position. Where areas overlap, as a city does its district, the smallest wins. */
public final class AreaIndex {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    /** About ten metres. */
    private static final double DRAWN_TO_DEGREES = 0.0001;

    private record Prepared(KnownArea area, double size, PreparedGeometry shape) {}

    private final List<Prepared> smallestFirst;
    private final Set<String> agenciesDrawn;
    private final boolean sraDrawn;
    private volatile @Nullable List<Boundary> drawn;

    public AreaIndex(List<KnownArea> areas) {
        smallestFirst = areas.stream()
                .map(area -> new Prepared(area, area.shape().getArea(), PreparedGeometryFactory.prepare(area.shape())))
                .sorted(comparingDouble(Prepared::size))
                .toList();
        agenciesDrawn =
                areas.stream().flatMap(area -> Stream.ofNullable(area.agency())).collect(toSet());
        sraDrawn = areas.stream().anyMatch(area -> area.layer() == AreaLayer.SRA);
    }

    /** Simplified when a map first asks, so that no call waits for that. */
    public List<Boundary> boundaries() {
        List<Boundary> simplified = drawn;
        if (simplified == null) {
            simplified = smallestFirst.stream()
                    .map(Prepared::area)
                    .map(area -> new Boundary(
                            area.layer(),
                            area.name(),
                            GeoJsonShapes.coordinates(
                                    DouglasPeuckerSimplifier.simplify(area.shape(), DRAWN_TO_DEGREES))))
                    .filter(boundary -> !boundary.coordinates().isEmpty())
                    .toList();
            drawn = simplified;
        }
        return simplified;
    }

    /** Outside every response area, a place's agency stands, unless that agency's own boundary says otherwise. */
    Location place(Location location) {
        Position position = location.position();
        if (position == null) {
            return location;
        }
        Point point = SHAPES.createPoint(new Coordinate(position.lon(), position.lat()));
        List<KnownArea> around = smallestFirst.stream()
                .filter(it -> it.shape().intersects(point))
                .map(Prepared::area)
                .toList();
        return new Location(
                location.text(),
                position,
                location.place(),
                around.stream()
                        .flatMap(area -> Stream.ofNullable(area.agency()))
                        .findFirst()
                        .orElse(agenciesDrawn.contains(location.agency()) ? null : location.agency()),
                sraDrawn ? around.stream().anyMatch(area -> area.layer() == AreaLayer.SRA) : location.sra(),
                location.approximate(),
                around.stream()
                        .flatMap(area -> Stream.ofNullable(area.region()))
                        .findFirst()
                        .orElse(null));
    }
}
