package org.greenline.eventtypes.rules;

import java.util.List;
import java.util.stream.Stream;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/**
 * Facts and words that point to an event type without stating it. A criterion needs its exact facts, but signs add up,
 * so they still find a type when a call is worded in a way that no criterion foresaw.
 */
@RuleGuide(
        name = "Signs of a type",
        purpose = "Gives an event type points for facts and words that often go with it.",
        beside = SignsLead.class)
public record Signs(
        @Help("The event type that they point to.") EventCode type,

        @Help("What each sign adds: 1 if it is slight, up to 8 if it is seldom wrong.")
        int points,

        @Picks(FactList.class) @Help("Each of these facts is a sign.")
        List<String> facts,

        @Help(
                "Each of these words is a sign, unless it is denied. With no facts or words, the points are a head start.")
        List<String> words,

        @Help("Leave it unset for a rule that holds all year.") @Nullable
        Season season)
        implements Rule {
    public static final RuleKind<Signs> KIND = new RuleKind<>("signs", Signs.class);

    private static final int MOST_POINTS = 100;

    public Signs {
        if (points < 1 || points > MOST_POINTS) {
            throw new BadInput("points", "A sign gives from 1 to " + MOST_POINTS + " points.");
        }
    }

    public boolean givesHeadStart() {
        return facts.isEmpty() && words.isEmpty();
    }

    @Override
    public String describe() {
        String gain = "%s gets %d %s".formatted(type, points, points == 1 ? "point" : "points");
        String signs = String.join(
                ", ",
                Stream.concat(Phrasing.quoted(facts).stream(), words.stream()).toList());
        return gain
                + (givesHeadStart() ? " as a head start." : " for each of: " + signs + ".")
                + Season.describe(season);
    }
}
