package org.greenline.training;

import java.util.List;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.Citation;

/** How an answer was marked. A wrong one comes with the clauses that changed. */
public record PracticeVerdict(boolean correct, String given, List<ChangedClause> clauses) {

    public record ChangedClause(Citation citation, MarkedClause marked) {}
}
