package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** An officer may go by one of these words and the agency's number alone, whoever is on duty. */
public record GenericNumber(List<String> words, List<String> exceptAgencies) implements Rule {
    public static final RuleKind<GenericNumber> KIND = new RuleKind<>("generic-number", GenericNumber.class);

    @Override
    public String describe() {
        return "%s may be followed by the agency’s number alone.".formatted(String.join(" or ", words))
                + (exceptAgencies.isEmpty() ? "" : " Not for " + String.join(", ", exceptAgencies) + ".");
    }
}
