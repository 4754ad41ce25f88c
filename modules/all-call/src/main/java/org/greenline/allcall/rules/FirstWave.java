package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.resources.rules.UnitKindList;

/** The kinds of unit that a regional task force is made of. */
@RuleGuide(
        name = "First wave of an all-call",
        purpose = "Says which kinds of unit make up a regional task force.",
        beside = TaskForceRoster.class)
public record FirstWave(
        @Caption("Each station sends")
        @Picks(UnitKindList.class)
        @Help("The kind of unit that each station on a roster sends.")
        String stationKind,

        @Caption("Stand-in leader")
        @Picks(UnitKindList.class)
        @Help("The kind of unit that leads when no named leader is available.")
        String leaderKind)
        implements Rule {
    public static final RuleKind<FirstWave> KIND = new RuleKind<>("first-wave", FirstWave.class);

    @Override
    public String describe() {
        return "Each station on a roster sends one " + stationKind + ". A stand-in leader is a " + leaderKind + ".";
    }
}
