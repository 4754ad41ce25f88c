package org.greenline.resources.radio.schemes;

import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.NumberBlock;
import org.greenline.resources.radio.Reading;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** One way of numbering units. */
interface Scheme {
    /**
     * Empty when the identifier is not this scheme's business.
     *
     * @param tokens has a number and no tail
     * @param word null for a bare number
     */
    Optional<Reading> read(IdentifierTokens tokens, @Nullable Cited<UnitWord> word);

    /**
     * The designators that this scheme has for such a unit.
     *
     * @param station narrows them where numbers depend on the station
     */
    Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station);
}
