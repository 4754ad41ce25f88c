package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * How a member of a company other than its officer is called.
 *
 * @param company the word of the company that has this position
 * @param anyCompany whether other companies have it too
 * @param afterUnit true for "Truck 1 Entry", false for "Pump 7580"
 * @param lettered whether a letter may follow, to tell several apart
 */
public record CrewPosition(
        String word,
        List<String> variants,
        String position,
        String company,
        boolean anyCompany,
        boolean afterUnit,
        boolean lettered)
        implements Rule {
    public static final RuleKind<CrewPosition> KIND = new RuleKind<>("crew-position", CrewPosition.class);

    @Override
    public String describe() {
        return "“%s”%s %s: the %s%s.%s"
                .formatted(
                        word,
                        variants.isEmpty() ? "" : " (or " + String.join(", ", variants) + ")",
                        afterUnit ? "after “" + company + "” and its number" : "in place of “" + company + "”",
                        position,
                        anyCompany ? " of any company" : "",
                        lettered ? " A letter after the number tells several apart." : "");
    }
}
