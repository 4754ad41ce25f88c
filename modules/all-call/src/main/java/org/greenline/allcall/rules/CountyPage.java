package org.greenline.allcall.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;
import org.greenline.resources.rules.AgencyCodeList;

/** The page that reaches every agency of the county. */
@RuleGuide(
        name = "All-call page",
        purpose = "Names the page that reaches every agency of the county.",
        beside = Requester.class)
public record CountyPage(
        @Help("The page's name, as it is announced.") String name,

        @Caption("Outside the county")
        @Picks(AgencyCodeList.class)
        @Help("Agencies whose units are never suggested for an all-call.")
        List<String> outsideCounty)
        implements Rule {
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
