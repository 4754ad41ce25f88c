package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Phrasing;

/**
 * What callers and call takers say for a fact. Where phrases overlap in a call, the longest is the one heard, so "fire
 * alarm" is no fire.
 *
 * @param also broader facts that the same words establish
 * @param endings make any word that is otherwise unknown count, as "itis" does for a diagnosis
 */
public record Words(String fact, List<String> also, List<String> phrases, List<String> endings) implements Rule {
    public static final RuleKind<Words> KIND = new RuleKind<>("call-words", Words.class);

    @Override
    public String describe() {
        return "Words for “" + fact + "”"
                + (also.isEmpty() ? "" : " (and so " + Phrasing.allOf(Phrasing.quoted(also)) + ")")
                + ": " + String.join(", ", phrases)
                + (endings.isEmpty()
                        ? ""
                        : (phrases.isEmpty() ? "" : "; ") + "any word ending in " + Phrasing.anyOf(endings))
                + ".";
    }
}
