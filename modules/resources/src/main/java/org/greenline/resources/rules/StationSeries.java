package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.jspecify.annotations.Nullable;

/**
 * One line of apparatus in an agency that numbers by station.
 *
 * @param numeral what stands before the station's number; null for nothing
 * @param alsoWords words that go with this line only
 */
public record StationSeries(String agency, @Nullable Integer numeral, String meaning, List<String> alsoWords)
        implements Rule {
    public static final RuleKind<StationSeries> KIND = new RuleKind<>("station-series", StationSeries.class);

    public String numberAt(int station) {
        return (numeral == null ? "" : numeral.toString()) + station;
    }

    @Override
    public String describe() {
        return "%s, %s: %s.%s"
                .formatted(
                        agency,
                        numeral == null ? "the station’s number alone" : numeral + " before the station’s number",
                        meaning,
                        alsoWords.isEmpty() ? "" : " Also for " + String.join(", ", alsoWords) + ".");
    }
}
