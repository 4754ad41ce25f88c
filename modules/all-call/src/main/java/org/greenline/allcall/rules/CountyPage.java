package org.greenline.allcall.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.TypedText;

/**
 * The page that reaches every agency of the county.
 *
 * @param outsideCounty agencies in the fleet that are not the county's, and whose units are never suggested
 */
public record CountyPage(String name, List<String> outsideCounty) implements Rule {
    public static final RuleKind<CountyPage> KIND = new RuleKind<>("all-call-page", CountyPage.class);

    public CountyPage {
        name = TypedText.required("name", "The name", name, 60);
    }

    public boolean drawsOn(String agency) {
        return outsideCounty.stream().noneMatch(agency::equalsIgnoreCase);
    }

    @Override
    public String describe() {
        return "The all-call page is " + name + "."
                + (outsideCounty.isEmpty() ? "" : " It draws on no unit of " + String.join(", ", outsideCounty) + ".");
    }
}
