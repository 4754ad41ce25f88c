package org.greenline.review.records;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.resources.rules.AgencyCodeList;
import org.jspecify.annotations.Nullable;

/** The state that an agency is in. */
@RuleGuide(
        name = "Home state",
        purpose = "Says which state an agency is in, for the check-in list.",
        beside = ResourceCategory.class)
public record HomeState(
        @Picks(AgencyCodeList.class) @Help("Leave it empty for every agency with no state of its own.") @Nullable
        String agency,

        @Picks(StateList.class) @Help("The state's postal code.")
        String state)
        implements Rule {
    public static final RuleKind<HomeState> KIND = new RuleKind<>("home-state", HomeState.class);

    static final Set<String> POSTAL_CODES = Set.of("""
            AK AL AR AS AZ CA CO CT DC DE FL GA GU HI IA ID IL IN KS KY LA MA MD ME MI MN MO MP MS MT NC ND NE NH NJ NM \
            NV NY OH OK OR PA PR RI SC SD TN TX UT VA VI VT WA WI WV WY""".split(" "));

    public HomeState {
        if (state != null && !POSTAL_CODES.contains(state)) {
            throw new BadInput("state", "A state or territory is given by its postal code, in capitals: CA.");
        }
    }

    /** Empty when the manual does not say. */
    public static Optional<String> of(@Nullable String agency, Manual manual) {
        return manual.rules(KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.agency() == null || rule.agency().equalsIgnoreCase(agency))
                .min(Comparator.comparing(rule -> rule.agency() == null))
                .map(HomeState::state);
    }

    @Override
    public String describe() {
        return (agency == null ? "Any agency with no state of its own" : agency) + " is in " + state + ".";
    }
}
