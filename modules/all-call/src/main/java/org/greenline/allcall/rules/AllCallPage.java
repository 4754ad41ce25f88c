package org.greenline.allcall.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * The page that reaches every agency of the county.
 *
 * @param outsideCounty agencies in the fleet that it does not reach, and whose units are never suggested
 */
public record AllCallPage(String name, List<String> outsideCounty) implements Rule {
    public static final RuleKind<AllCallPage> KIND = new RuleKind<>("all-call-page", AllCallPage.class);

    public boolean reaches(String agency) {
        return outsideCounty.stream().noneMatch(agency::equalsIgnoreCase);
    }

    @Override
    public String describe() {
        return "The page " + name + " goes to every agency"
                + (outsideCounty.isEmpty() ? "." : " but these neighbours: " + String.join(", ", outsideCounty) + ".");
    }
}
