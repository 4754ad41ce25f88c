package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** What the last two digits of a county number mean. Where ranges overlap, the narrower one holds. */
@RuleGuide(
        name = "Meaning of the last two digits",
        purpose = "Says what type of resource a run of endings stands for.",
        beside = CountyNumbering.class)
public record ResourceRange(
        @Help("The first ending of the run. Where runs overlap, the narrower one holds.")
        int from,

        @Help("The last ending of the run.") int to,

        @Help("What a unit with such an ending is, in a few words.")
        String meaning,

        @Picks(UnitKindList.class) @Help("The kinds of unit that may be numbered here, the usual one first.")
        List<String> kinds,

        @Caption("FIRESCOPE types") @Picks(FirescopeTypeList.class) @Help("Their types, if the ending tells them.")
        List<Integer> types)
        implements Rule {
    public static final RuleKind<ResourceRange> KIND = new RuleKind<>("resource-range", ResourceRange.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    public String span() {
        return from == to ? "%02d".formatted(from) : "%02d to %02d".formatted(from, to);
    }

    @Override
    public String describe() {
        return "A number ending in %s means: %s (%s%s)."
                .formatted(
                        span(),
                        meaning,
                        String.join(", ", kinds),
                        types.isEmpty()
                                ? ""
                                : "; type "
                                        + String.join(
                                                " or ",
                                                types.stream()
                                                        .map(String::valueOf)
                                                        .toList()));
    }
}
