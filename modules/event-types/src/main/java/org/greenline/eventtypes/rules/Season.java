package org.greenline.eventtypes.rules;

import org.greenline.guidelines.forms.Caption;
import org.jspecify.annotations.Nullable;

/** The part of the year to which a rule is confined. A rule that names none applies all year. */
public enum Season {
    @Caption("Only in fire season")
    FIRE,
    @Caption("Only outside fire season")
    OFF;

    public static boolean admits(@Nullable Season season, boolean fireSeason) {
        return season == null || (season == FIRE) == fireSeason;
    }

    public static String describe(@Nullable Season season) {
        if (season == null) {
            return "";
        }
        return season == FIRE ? " Only in fire season." : " Only outside fire season.";
    }
}
