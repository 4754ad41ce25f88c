package org.greenline.resources;

/** The ids of a unit, its station and its agency. */
public record UnitHome(String designator, long unit, long station, long agency) {}
