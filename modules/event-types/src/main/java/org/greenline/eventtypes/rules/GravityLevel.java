package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/**
 * How grave some event types are. Of the types that a call states outright, the gravest leads, whatever the weights. A
 * type that no such rule lists is at its parent's level, or else at 0.
 */
@RuleGuide(
        name = "Gravity",
        purpose = "Puts graver types ahead of lesser ones when a call fits both outright.",
        beside = Criterion.class)
public record GravityLevel(
        @Help(
                "A higher level leads a lower one. A type that is listed at no level is at that of its parent, or else at 0.")
        int level,

        @Help("What is at stake at this level, in a few words. The call taker sees it in the reason.")
        String stake,

        @Help("The event types at this level. One that is listed twice is at the higher level.")
        List<EventCode> types)
        implements Rule {

    public static final RuleKind<GravityLevel> KIND = new RuleKind<>("gravity", GravityLevel.class);

    public GravityLevel {
        if (level < 1) {
            throw new BadInput("level", "A level of gravity is 1 or more.");
        }
    }

    @Override
    public String describe() {
        return "Gravity %d (%s): %s. When a call states one of these outright, it leads every type of a lower level."
                .formatted(
                        level,
                        stake,
                        Phrasing.allOf(types.stream().map(EventCode::text).toList()));
    }
}
