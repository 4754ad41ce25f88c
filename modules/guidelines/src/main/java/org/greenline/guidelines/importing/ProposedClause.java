package org.greenline.guidelines.importing;

import java.io.Serializable;

/**
 * An imported clause while the admin checks it.
 *
 * @param doubt what the importer was unsure of; usually empty
 * @param key of the existing clause that it is a new wording of; empty when it is new
 */
public record ProposedClause(
        String number, int depth, String heading, String text, String doubt, String key, Basis basis)
        implements Serializable {

    /** Why it was taken for that existing clause. */
    public enum Basis {
        NONE,
        CODE,
        LIKENESS,
        CHOICE
    }

    ProposedClause matched(String otherKey, Basis otherBasis) {
        return new ProposedClause(
                number, depth, heading, text, doubt, otherKey, otherKey.isEmpty() ? Basis.NONE : otherBasis);
    }

    ProposedClause worded(String otherText) {
        return new ProposedClause(number, depth, heading, otherText, doubt, key, basis);
    }

    String wording() {
        return (heading + "\n\n" + text).strip();
    }
}
