package org.greenline.kernel;

import java.io.Serializable;

/** A point on the ground, in WGS 84 degrees. */
public record Position(double lat, double lon) implements Serializable {
    private static final double EARTH_RADIUS_MILES = 3958.8;

    public Position {
        if (!(Math.abs(lat) <= 90)) {
            throw new BadInput("lat", "Latitude must be between -90 and 90, not " + lat + ".");
        }
        if (!(Math.abs(lon) <= 180)) {
            throw new BadInput("lon", "Longitude must be between -180 and 180, not " + lon + ".");
        }
    }

    /** The straight-line distance, which knows nothing of roads. */
    public double milesTo(Position other) {
        double northward = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double eastward = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine = northward * northward
                + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * eastward * eastward;
        return 2 * EARTH_RADIUS_MILES * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
