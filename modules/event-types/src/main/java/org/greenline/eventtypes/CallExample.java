package org.greenline.eventtypes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.eventtypes.rules.QuestionRule;
import org.greenline.eventtypes.rules.Season;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** A caller's words, and the type that must be advised first for them. */
@RuleGuide(
        name = "Example call",
        purpose = "Gives a call and the type that must be advised for it. Every draft is tested against it.",
        beside = {TypeEntry.class, Criterion.class, Words.class, QuestionRule.class, Limit.class})
public record CallExample(
        @Help("What a caller might say. Leave out real names, addresses and phone numbers.")
        String call,

        @Help("The type that must be advised first.") EventCode type,

        @Help("Leave it unset if the answer is the same all year.") @Nullable
        Season season)
        implements WorkedExample {

    public static final RuleKind<CallExample> KIND = new RuleKind<>("call-example", CallExample.class);

    public static final int LONGEST = 600;

    public CallExample {
        if (call != null && call.length() > LONGEST) {
            throw new BadInput(
                    "call", "An example call has at most " + LONGEST + " characters. Keep the words that decide it.");
        }
    }

    public static CallExample inSeason(String call, EventCode type, boolean fireSeason) {
        return new CallExample(call, type, fireSeason ? Season.FIRE : Season.OFF);
    }

    /** For each season that it covers: whether that is fire season. */
    public List<Boolean> seasons() {
        return Stream.of(true, false)
                .filter(fireSeason -> Season.admits(season, fireSeason))
                .toList();
    }

    @Override
    public String question() {
        return "The call “" + call + "”"
                + (season == null ? "" : season == Season.FIRE ? " in fire season" : " outside fire season");
    }

    @Override
    public String expected() {
        return type.text();
    }

    @Override
    public String answerBy(Manual manual) {
        return seasons().stream()
                .map(fireSeason -> Advisor.of(manual)
                        .first(call, fireSeason)
                        .map(EventCode::text)
                        .orElse("no type"))
                .distinct()
                .collect(joining(" in fire season, and otherwise "));
    }
}
