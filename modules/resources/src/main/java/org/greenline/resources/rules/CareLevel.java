package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.schema.resources.Care;

/**
 * The words for a level of care.
 *
 * @param kind the kind of unit that goes when the level is asked for
 * @param unitWords a unit of that kind whose designator has one of these gives the level
 * @param requestWords what asks for the level besides the unit words, in the singular
 */
public record CareLevel(Care level, String kind, List<String> unitWords, List<String> requestWords) implements Rule {
    public static final RuleKind<CareLevel> KIND = new RuleKind<>("care-level", CareLevel.class);

    @Override
    public String describe() {
        return "%s is a level of care of %s.".formatted(level.label(), kind)
                + (unitWords.isEmpty() ? "" : " A unit called " + String.join(" or ", unitWords) + " gives it.")
                + (requestWords.isEmpty() ? "" : " It is also asked for as " + String.join(", ", requestWords) + ".");
    }
}
