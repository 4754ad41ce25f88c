package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.RuleKind;
import org.jspecify.annotations.Nullable;

/** Something that the call taker must be told besides the type. */
public record Warning(
        List<String> all,
        List<String> any,
        List<String> unless,
        @Nullable Season season,
        String text) implements Conditional {
    public static final RuleKind<Warning> KIND = new RuleKind<>("caution", Warning.class);

    @Override
    public String describe() {
        return "Caution " + condition() + ": " + text + Season.describe(season);
    }
}
