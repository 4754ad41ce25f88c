package org.greenline.kernel;

import java.io.Serializable;
import java.util.List;

/**
 * The clause behind a suggestion or a refusal.
 *
 * @param document the document's number, such as {@code G-3} or {@code 6}
 * @param revision counts from 1 within the document
 * @param key the clause's identity, which outlives its number
 * @param clause the number that the clause has in this revision
 */
public record Citation(String document, int revision, String key, String clause) implements Serializable {

    /** A document as staff say it: "Policy 6", but plain "G-3". */
    public static String nameOf(String document) {
        return Character.isDigit(document.charAt(0)) ? "Policy " + document : document;
    }

    /** Equal for the same clause in any revision. */
    public List<String> identity() {
        return List.of(document, key);
    }

    public String label() {
        // Lettered documents number their clauses RC.2.1, and the letters need not be said twice.
        return nameOf(document) + " §" + clause.replaceFirst("^\\p{Alpha}{2,}\\.(?=\\d)", "");
    }
}
