package org.greenline.schema.resources;

import org.greenline.kernel.Position;

/** An address point of a street. Its number is text, as 12A and 12 1/2 are. */
public record Door(String number, Position position) {}
