package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** An ambulance is one of these words, which gives its level of care, and a number from a block. */
public record AmbulanceNumbering(List<String> words) implements Rule {
    public static final RuleKind<AmbulanceNumbering> KIND =
            new RuleKind<>("ambulance-numbering", AmbulanceNumbering.class);

    @Override
    public String describe() {
        return "An ambulance is %s, then a number from its provider’s block.".formatted(String.join(" or ", words));
    }
}
