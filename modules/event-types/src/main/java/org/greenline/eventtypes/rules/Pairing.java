package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/**
 * Two things said close together that mean a third: "next to" and "the barn". Pairings are tried in the manual's
 * order, so one can build on another.
 *
 * @param within how many words may stand between the two; a comma counts as two and a full stop as four
 * @param hides facts that the paired words no longer stand for, as the smoke in "smell of smoke" is not seen
 */
public record Pairing(
        String fact, List<String> first, List<String> then, int within, boolean eitherOrder, List<String> hides)
        implements Rule {
    public static final RuleKind<Pairing> KIND = new RuleKind<>("word-pairing", Pairing.class);

    @Override
    public String describe() {
        return Phrasing.anyOf(Phrasing.quoted(first))
                + (eitherOrder ? " before or after " : " before ")
                + Phrasing.anyOf(Phrasing.quoted(then))
                + (within == 0 ? ", with no word between," : ", with up to " + within + " between,")
                + " means “" + fact + "”"
                + (hides.isEmpty() ? "." : " in place of " + Phrasing.anyOf(Phrasing.quoted(hides)) + ".");
    }
}
