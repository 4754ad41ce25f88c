package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.TypedText;

/**
 * Someone who may ask for an all-call.
 *
 * @param role the code that clients of the API give
 */
public record Requester(String role, String title) implements Rule {
    public static final RuleKind<Requester> KIND = new RuleKind<>("all-call-requester", Requester.class);

    public Requester {
        title = TypedText.required("title", "The title", title, 100);
    }

    @Override
    public String describe() {
        return title + " may ask for an all-call (" + role + ").";
    }
}
