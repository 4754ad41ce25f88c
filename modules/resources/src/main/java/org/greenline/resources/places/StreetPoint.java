package org.greenline.resources.places;

import org.greenline.kernel.Position;

/** A point on a street. It is exact when it is an address that is held. The town is the street's, and may be empty. */
public record StreetPoint(String label, String town, Position position, boolean exact) {}
