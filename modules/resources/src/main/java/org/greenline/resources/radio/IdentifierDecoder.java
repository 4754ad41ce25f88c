package org.greenline.resources.radio;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.schemes.AgencyTable;
import org.greenline.resources.radio.schemes.CrewPositions;
import org.greenline.resources.radio.schemes.Titles;
import org.greenline.resources.radio.schemes.UnitSchemes;
import org.greenline.resources.rules.AmbulanceBlock;
import org.greenline.resources.rules.ResourceRange;
import org.jspecify.annotations.Nullable;

/** Reads radio identifiers, typed or spoken, by the rules of one manual. Never throws, whatever the text. */
public final class IdentifierDecoder {
    private final RadioWords words;
    private final List<ResourceRange> ranges;
    private final Titles titles;
    private final UnitSchemes units;
    private final CrewPositions positions;
    private final NearMisses nearMisses;
    private final List<Identifier.Owner> owners;

    private IdentifierDecoder(Manual manual) {
        words = RadioWords.of(manual);
        owners = new AgencyTable(manual).owners(manual.rules(AmbulanceBlock.KIND));
        ranges = manual.rules(ResourceRange.KIND).stream().map(Cited::rule).toList();
        titles = new Titles(manual);
        units = new UnitSchemes(manual);
        positions = new CrewPositions(manual, units);
        nearMisses = new NearMisses(Stream.of(words.spellings(), titles.spellings(), positions.spellings())
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    public static IdentifierDecoder of(Manual manual) {
        return manual.compiled(IdentifierDecoder.class, IdentifierDecoder::new);
    }

    public Reading decode(String text) {
        if (text.length() > IdentifierTokens.LIMIT) {
            return new Rejection("No identifier is longer than " + IdentifierTokens.LIMIT + " characters.", null);
        }
        IdentifierTokens tokens = words.hear(text);
        if (tokens.isEmpty()) {
            return new Rejection(
                    text.isBlank() ? "Nothing was typed." : "An identifier has only letters, digits and spaces.", null);
        }
        return read(tokens);
    }

    /** Up to three sound identifiers that the text may have been meant for, likeliest first. */
    public List<Identifier> nearest(String text) {
        IdentifierTokens tokens = words.hear(text);
        return tokens.isEmpty() ? List.of() : nearMisses.of(tokens, this::read);
    }

    /** Where the manual has numbers for such a unit. The station narrows them where numbers depend on it. */
    public List<NumberBlock> blocks(String agency, String kind, @Nullable Integer station) {
        return units.blocks(agency, kind, station);
    }

    /** Every agency and ambulance provider that the manual gives numbers to, each once. */
    public List<Identifier.Owner> owners() {
        return owners;
    }

    public boolean hasOwner(String code) {
        return owners.stream().anyMatch(owner -> owner.code().equalsIgnoreCase(code));
    }

    /** What the endings of county numbers mean. */
    public List<ResourceRange> ranges() {
        return ranges;
    }

    private Reading read(IdentifierTokens tokens) {
        return titles.read(tokens).or(() -> positions.read(tokens)).orElseGet(() -> units.read(tokens));
    }
}
