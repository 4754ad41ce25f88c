package org.greenline.review.records;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** The category under which some kinds of unit are checked in, such as Fire or EMS. */
public record ResourceCategory(String category, List<String> kinds) implements Rule {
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
