package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.jspecify.annotations.Nullable;

/** One line of apparatus in an agency that numbers by station. */
@RuleGuide(
        name = "Line of a station's apparatus",
        purpose = "Says what a digit before a station's number means, such as second-out.",
        beside = StationNumbering.class)
public record StationSeries(
        @Picks(AgencyCodeList.class) @Help("An agency that numbers by station.")
        String agency,

        @Help("What stands before the station's number. Leave it empty for the number alone.") @Nullable
        Integer numeral,

        @Help("What this line of apparatus is, such as “reserve”.")
        String meaning,

        @Caption("Further words") @Picks(UnitWordList.class) @Help("Words that go with this line only.")
        List<String> alsoWords)
        implements Rule {
    public static final RuleKind<StationSeries> KIND = new RuleKind<>("station-series", StationSeries.class);

    public String numberAt(int station) {
        return (numeral == null ? "" : numeral.toString()) + station;
    }

    @Override
    public String describe() {
        return "For %s, %s means: %s.%s"
                .formatted(
                        agency,
                        numeral == null ? "the station’s number alone" : numeral + " before the station’s number",
                        meaning,
                        alsoWords.isEmpty() ? "" : " Also for " + String.join(", ", alsoWords) + ".");
    }
}
