package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Explained;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** When {@link Signs} may put a type first. Without such a rule they only order the types that follow. */
@RuleGuide(
        name = "When signs lead",
        purpose = "Lets strong signs advise a type as a criterion would.",
        beside = Signs.class)
public record SignsLead(
        @Help("The event types that signs may put first.") List<EventCode> types,

        @Caption("Fewest points")
        @Help(
                "How many points the call's signs must give it, besides its head start. Any sentence has a few slight signs.")
        int fewest,

        @Help("How many points ahead of the criteria's type the signs must put it.")
        int margin,

        @Explained(WeightScale.class)
        @Help("The type then ranks as a criterion of this weight does, but it never goes ahead of a graver type.")
        int weight,

        @Caption("The call has all of") @Picks(FactList.class) @Help("Every one of these facts must hold.")
        List<String> all,

        @Caption("And at least one of")
        @Picks(FactList.class)
        @Help("One of these facts must hold too. Leave it empty to ask for none.")
        List<String> any,

        @Caption("Unless it has any of")
        @Picks(FactList.class)
        @Help("Facts that settle the matter against these types, such as a count of patients under the limit.")
        List<String> unless)
        implements Conditional {
    public static final RuleKind<SignsLead> KIND = new RuleKind<>("signs-lead", SignsLead.class);

    public SignsLead {
        if (fewest < 1) {
            throw new BadInput("fewest", "The fewest points are 1 or more.");
        }
        if (margin < 1) {
            throw new BadInput("margin", "The margin is 1 point or more.");
        }
    }

    @Override
    public String describe() {
        return "Signs may advise %s (weight %d) %s. They must give it %d points or more, and put it %d or more ahead of the type that the criteria chose."
                .formatted(Phrasing.anyOf(types), weight, condition(), fewest, margin);
    }
}
