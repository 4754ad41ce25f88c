package org.greenline.resources.radio;

import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.resources.rules.UnitWord;
import org.jspecify.annotations.Nullable;

/** One way of numbering units. */
interface Scheme {
    /**
     * Empty when the identifier is not this scheme's business.
     *
     * @param heard has a number and no tail
     * @param word null for a bare number
     */
    Optional<Reading> read(Heard heard, @Nullable Cited<UnitWord> word);

    /**
     * The designators that this scheme has for such a unit.
     *
     * @param station narrows them where numbers depend on the station
     */
    Stream<NumberBlock> blocks(String agency, String kind, @Nullable Integer station);
}
