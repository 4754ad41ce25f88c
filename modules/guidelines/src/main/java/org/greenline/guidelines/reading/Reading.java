package org.greenline.guidelines.reading;

import java.util.List;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.comparison.Detail;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.schema.guidelines.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A published revision as the reader shows it.
 *
 * @param comparedWith the edition that the marks in the clauses are measured from
 * @param revisions all of the document's, newest first
 */
public record Reading(
        Edition edition,
        Standing standing,
        String summary,
        List<Signature> signatures,
        @Nullable Edition comparedWith,
        List<Detail> details,
        List<MarkedClause> clauses,
        List<Listing> revisions) {}
