package org.greenline.resources;

/**
 * What a map service needs to know of a location, beside its text.
 *
 * @param streetAddress whether the text gives a house number and a street
 * @param town empty when none is known
 */
public record Addressing(boolean streetAddress, String town) {

    public static final Addressing UNKNOWN = new Addressing(false, "");
}
