package org.greenline.guidelines;

import java.util.List;

/**
 * A clause as one revision has it.
 *
 * @param key its identity within the document, the same in every revision
 * @param depth 0 at the top of the document's outline
 * @param text paragraphs apart by an empty line; a line that starts with "- " is a list item
 * @param note where the source is unclear, and what the product does about it; often empty
 */
public record ClauseText(
        String key, String number, int depth, String heading, String text, String note, List<RuleText> rules) {

    public ClauseText {
        rules = List.copyOf(rules);
    }
}
