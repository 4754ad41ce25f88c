package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * Four digits: two for the agency and two for the type of resource.
 *
 * @param exceptAgencies the codes of agencies in the table whose apparatus follows a scheme of its own
 */
public record CountyNumbering(List<String> exceptAgencies) implements Rule {
    public static final RuleKind<CountyNumbering> KIND = new RuleKind<>("county-numbering", CountyNumbering.class);

    @Override
    public String describe() {
        return "Four digits: two for the agency, then two for the type of resource."
                + (exceptAgencies.isEmpty() ? "" : " Not for " + String.join(", ", exceptAgencies) + ".");
    }
}
