package org.greenline.guidelines.starter;

import org.greenline.kernel.Citation;

/**
 * What the newer starter manual would do to one of the centre's documents.
 *
 * @param clauses how many it would add, change or retire
 * @param clashes in how many the centre has changed the same thing
 */
public record StarterOffer(String document, boolean newDocument, int clauses, int clashes) {

    public String name() {
        return Citation.nameOf(document);
    }
}
