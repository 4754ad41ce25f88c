package org.greenline.resources;

import java.util.List;
import org.greenline.kernel.Position;
import org.greenline.schema.resources.AreaLayer;

/** The boundaries and landmarks that a map is drawn from when there are no tiles. */
public record Chart(List<Landmark> places, List<Landmark> stations, List<Boundary> areas) {
    /** A town is named at every scale; other places only close up. */
    public record Landmark(String name, Position position, boolean town) {}

    /** The coordinates are those of a GeoJSON MultiPolygon, simplified. */
    public record Boundary(AreaLayer layer, String name, List<List<List<List<Double>>>> coordinates) {}
}
