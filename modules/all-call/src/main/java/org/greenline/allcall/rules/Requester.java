package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;

/** Someone who may ask for an all-call. */
@RuleGuide(
        name = "Who may ask for an all-call",
        purpose = "Names someone who may request an all-call.",
        beside = CountyPage.class)
public record Requester(
        @Caption("Code") @Help("The code that other systems give for this person through the API.")
        String role,

        @Help("The person's title, as the dispatcher sees it.")
        String title)
        implements Rule {
    public static final RuleKind<Requester> KIND = new RuleKind<>("all-call-requester", Requester.class);

    public Requester {
        title = TypedText.required("title", "The title", title, 100);
    }

    @Override
    public String describe() {
        return title + " may ask for an all-call (" + role + ").";
    }
}
