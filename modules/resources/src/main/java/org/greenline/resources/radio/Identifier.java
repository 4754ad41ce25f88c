package org.greenline.resources.radio;

import java.io.Serializable;
import java.util.List;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * An identifier that follows the manual, and all that it tells.
 *
 * @param kind what it names, in words
 * @param position the crew member meant, where it is not the company officer
 * @param unit the unit behind it; null for someone in the centre
 */
public record Identifier(
        String written,
        String spoken,
        Citation citation,
        @Nullable Owner owner,
        String kind,
        @Nullable Integer station,
        @Nullable Integer zone,
        @Nullable String position,
        @Nullable Named unit,
        List<Part> parts,
        List<String> warnings)
        implements Reading {

    /**
     * An agency or an ambulance provider.
     *
     * @param code its code in the fleet
     */
    public record Owner(String code, String name, boolean codeIsMacsId) implements Serializable {
        public String macsIdOrName() {
            return codeIsMacsId ? code : name;
        }
    }

    /**
     * What a unit with this identifier can be.
     *
     * @param kinds empty when the identifier does not tell
     * @param types FIRESCOPE types; empty when the identifier does not tell
     */
    public record Named(String designator, List<String> kinds, List<Integer> types) implements Serializable {}

    /** One piece of the identifier, with the clause that gives it its meaning. */
    public record Part(String text, String meaning, Citation citation) implements Serializable {}
}
