package org.greenline.guidelines.drafting;

import java.util.List;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.comparison.Detail;
import org.greenline.guidelines.comparison.MarkedClause;

/** A draft with all that it changes and all that is amiss in it, read in one go, so that the hash is of what is shown. */
public record Review(Draft draft, List<Detail> details, List<MarkedClause> clauses, List<Finding> findings) {

    public boolean faulty() {
        return findings.stream().anyMatch(Finding::blocking);
    }
}
