package org.greenline.resources.places;

import org.greenline.schema.resources.Agency;
import org.greenline.schema.resources.Area;
import org.greenline.schema.resources.AreaLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** An area as it stood when it was read. In its shape, x is the longitude. */
public record KnownArea(
        AreaLayer layer,
        String name,
        @Nullable String agency,
        @Nullable Integer region,
        Geometry shape) {

    public static KnownArea of(Area area) {
        Agency agency = area.agency();
        return new KnownArea(
                area.layer(),
                area.name(),
                agency == null ? null : agency.code(),
                area.region(),
                GeoJsonShapes.read(area.outline()));
    }
}
