package org.greenline.guidelines.importing.outline;

import java.io.Serializable;

/**
 * A clause as the document has it.
 *
 * @param number in full, such as 18.4.1 or II.A.3; empty under a plain heading
 * @param text laid out as in {@link org.greenline.guidelines.ClauseText}
 * @param doubt what the admin should check; usually empty
 */
public record FoundClause(String number, int depth, String heading, String text, String doubt) implements Serializable {

    /** The heading and the text. */
    public String wording() {
        return (heading + "\n\n" + text).strip();
    }
}
