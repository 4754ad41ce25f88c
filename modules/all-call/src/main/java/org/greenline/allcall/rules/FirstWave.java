package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** The kinds of unit that a regional task force is made of. */
public record FirstWave(String stationKind, String leaderKind) implements Rule {
    public static final RuleKind<FirstWave> KIND = new RuleKind<>("first-wave", FirstWave.class);

    @Override
    public String describe() {
        return "Each station on a roster sends one " + stationKind + ". A stand-in leader is a " + leaderKind + ".";
    }
}
