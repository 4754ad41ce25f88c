package org.greenline.review.records;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.resources.rules.UnitKindList;

/** The category under which some kinds of unit are checked in, such as Fire or EMS. */
@RuleGuide(
        name = "Check-in category",
        purpose = "Says under which category some kinds of unit are checked in.",
        beside = HomeState.class)
public record ResourceCategory(
        @Help("The category on the ICS 211, such as Fire or EMS.")
        String category,

        @Picks(UnitKindList.class) @Help("The kinds of unit that come under it.")
        List<String> kinds)
        implements Rule {
    public static final RuleKind<ResourceCategory> KIND = new RuleKind<>("resource-category", ResourceCategory.class);

    /** Empty when the manual does not say. */
    static Optional<String> of(String kind, Manual manual) {
        return manual.rules(KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.kinds().contains(kind))
                .map(ResourceCategory::category)
                .findFirst();
    }

    @Override
    public String describe() {
        return "Check in %s under the category %s.".formatted(String.join(", ", kinds), category);
    }
}
