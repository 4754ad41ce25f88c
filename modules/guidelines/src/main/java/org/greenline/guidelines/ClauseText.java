package org.greenline.guidelines;

import java.io.Serializable;
import java.util.List;

/**
 * A clause as one revision has it.
 *
 * @param key its identity within the document, the same in every revision
 * @param depth 0 at the top of the document's outline
 * @param text paragraphs apart by an empty line; a line that starts with "- " is a list item, one level deeper for
 *     each two spaces before it; a line such as "| a | b |" is a table row
 * @param note where the source is unclear, and what the product does about it; often empty
 */
public record ClauseText(
        String key, String number, int depth, String heading, String text, String note, List<RuleText> rules)
        implements Serializable {

    public ClauseText {
        rules = List.copyOf(rules);
    }

    public ClauseText with(List<RuleText> otherRules) {
        return new ClauseText(key, number, depth, heading, text, note, otherRules);
    }

    public ClauseText keyed(String otherKey) {
        return new ClauseText(otherKey, number, depth, heading, text, note, rules);
    }
}
