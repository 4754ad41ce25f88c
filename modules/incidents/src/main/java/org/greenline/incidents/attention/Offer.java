package org.greenline.incidents.attention;

import org.jspecify.annotations.Nullable;

/**
 * Units that a call could have now. Nothing moves until a dispatcher gives the command.
 *
 * @param unit one designator, or several apart by commas
 * @param from the less urgent incident that the unit would be diverted from; absent when it is free
 */
public record Offer(long incident, String unit, @Nullable Long from, String text, String command) {}
