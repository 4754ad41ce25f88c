package org.greenline.review.neris;

import java.util.Comparator;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.resources.rules.AgencyCodeList;
import org.jspecify.annotations.Nullable;

/** The id under which incidents are reported. */
@RuleGuide(
        name = "NERIS department",
        purpose = "Gives the id under which incidents are reported to NERIS.",
        beside = NerisType.class)
public record NerisDepartment(
        @Picks(AgencyCodeList.class)
        @Help("Whose area it is for. Leave it empty for every area with no id of its own.")
        @Nullable
        String agency,

        @Caption("NERIS id") @Help("The department's id: FD and eight digits.")
        String nerisId,

        @Help("The centre's PSAP id: four digits.") @Nullable
        String dispatchCentre)
        implements Rule {
    public static final RuleKind<NerisDepartment> KIND = new RuleKind<>("neris-department", NerisDepartment.class);

    public NerisDepartment {
        if (nerisId != null && !nerisId.matches("[A-Z]{2}\\d{8}")) {
            throw new BadInput("nerisId", "A NERIS id is two capital letters and eight digits.");
        }
        if (dispatchCentre != null && !dispatchCentre.matches("\\d{4}")) {
            throw new BadInput("dispatchCentre", "A dispatch centre's id is four digits.");
        }
    }

    static Optional<NerisDepartment> of(@Nullable String area, Manual manual) {
        return manual.rules(KIND).stream()
                .map(Cited::rule)
                .filter(rule -> rule.agency() == null || rule.agency().equalsIgnoreCase(area))
                .min(Comparator.comparing(rule -> rule.agency() == null));
    }

    /** NERIS gives other bodies ids too, and stored revisions may hold them, but it takes incidents under no other. */
    boolean isFireDepartment() {
        return nerisId.startsWith("FD");
    }

    @Override
    public String describe() {
        return "Report incidents in %s under %s%s."
                .formatted(
                        agency == null ? "any other area" : "the area of " + agency,
                        nerisId,
                        dispatchCentre == null ? "" : ", from dispatch centre " + dispatchCentre);
    }
}
