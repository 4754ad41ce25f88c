package org.greenline.schema.incidents;

import jakarta.persistence.Embeddable;
import org.greenline.kernel.Citation;

/** A citation as a row keeps it, so that the row cites the same revision for good. */
@Embeddable
public record StoredCitation(String citeDocument, Integer citeRevision, String citeKey, String citeClause) {

    public static StoredCitation of(Citation citation) {
        return new StoredCitation(citation.document(), citation.revision(), citation.key(), citation.clause());
    }

    public Citation citation() {
        return new Citation(citeDocument, citeRevision, citeKey, citeClause);
    }
}
