package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * The word before a unit's number.
 *
 * @param word as it is said on the air
 * @param prefix as it is written on the board
 * @param variants other ways in which people write or say it
 * @param kinds the kinds of unit that go by it, the usual one first
 */
public record UnitWord(String word, String prefix, List<String> variants, String meaning, List<String> kinds)
        implements Rule {
    public static final RuleKind<UnitWord> KIND = new RuleKind<>("unit-word", UnitWord.class);

    @Override
    public String describe() {
        return "“%s”, written %s%s: %s (%s)."
                .formatted(
                        word,
                        prefix,
                        variants.isEmpty() ? "" : " and also heard as " + String.join(", ", variants),
                        meaning,
                        String.join(", ", kinds));
    }
}
