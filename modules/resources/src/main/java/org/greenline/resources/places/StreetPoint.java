package org.greenline.resources.places;

import org.greenline.kernel.Position;

/** A point on a street. It is exact when it is an address that is held. */
public record StreetPoint(String label, Position position, boolean exact) {}
