package org.greenline.resources;

/** The ids of a unit, its station and its agency. A visitor has 0 for the last two. */
public record UnitHome(String designator, long unit, long station, long agency) {}
