package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.jspecify.annotations.Nullable;

/** A run of numbers behind a word of their own, such as VM81 to VM90. */
@RuleGuide(
        name = "Series of numbers",
        purpose = "Gives a meaning to a run of numbers behind a word, such as VM81 to VM90.",
        beside = AmbulanceBlock.class)
public record NumberSeries(
        @Picks(UnitWordList.class) @Help("The word before the number.")
        String word,

        @Help("The first number of the run.") int from,

        @Help("The last number of the run.") int to,

        @Help("What a unit in this run is, in a few words.") String meaning,

        @Picks(AgencyCodeList.class) @Help("Whose series it is. Leave it empty if any agency may use it.") @Nullable
        String agency,

        @Help("The owner's name, where it should differ from the agency's.") @Nullable
        String provider)
        implements Rule {
    public static final RuleKind<NumberSeries> KIND = new RuleKind<>("number-series", NumberSeries.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    public String span() {
        return from == to ? word + from : word + from + " to " + word + to;
    }

    @Override
    public String describe() {
        return "%s means: %s%s."
                .formatted(
                        span(),
                        meaning,
                        provider == null
                                ? (agency == null ? "" : " of " + agency)
                                : " of " + provider + " (" + (agency == null ? "open to any agency" : agency) + ")");
    }
}
