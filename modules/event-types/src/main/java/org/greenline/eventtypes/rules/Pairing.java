package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Phrasing;

/**
 * Two things said close together that mean a third: "next to" and "the barn". Pairings are tried in the manual's
 * order, so one can build on another.
 */
@RuleGuide(
        name = "Two things said together",
        purpose = "Establishes a fact when two others are said close together.",
        beside = Words.class)
public record Pairing(
        @Defines(FactList.class)
        @Picks(value = FactList.class, orNew = true)
        @Help("What the two mean together. Type a new fact, or pick one.")
        String fact,

        @Caption("First, one of") @Picks(FactList.class) @Help("The facts that can be the first of the two.")
        List<String> first,

        @Caption("Then, one of") @Picks(FactList.class) @Help("The facts that can be the second.")
        List<String> then,

        @Caption("Words between, at most")
        @Help("How far apart they may be. A comma or a full stop counts as three words.")
        int within,

        @Caption("In either order") @Help("Tick if the second may also come first.")
        boolean eitherOrder,

        @Caption("In place of")
        @Picks(FactList.class)
        @Help("Facts that the paired words no longer stand for, as “smell of smoke” is not smoke seen.")
        List<String> hides,

        @Caption("Not the event")
        @Picks(FactList.class)
        @Help(
                "Paired words with one of these facts then stand for nothing at all, as a past or feared crash is no crash.")
        List<String> silences)
        implements Rule {
    public static final RuleKind<Pairing> KIND = new RuleKind<>("word-pairing", Pairing.class);

    @Override
    public String describe() {
        return Phrasing.anyOf(Phrasing.quoted(first))
                + (eitherOrder ? " before or after " : " before ")
                + Phrasing.anyOf(Phrasing.quoted(then))
                + (within == 0
                        ? ", with no word between,"
                        : ", with up to " + within + (within == 1 ? " word" : " words") + " between,")
                + " means “" + fact + "”"
                + (hides.isEmpty() ? "." : " in place of " + Phrasing.anyOf(Phrasing.quoted(hides)) + ".")
                + (silences.isEmpty()
                        ? ""
                        : " The words for " + Phrasing.anyOf(Phrasing.quoted(silences))
                                + " then stand for nothing else.");
    }
}
