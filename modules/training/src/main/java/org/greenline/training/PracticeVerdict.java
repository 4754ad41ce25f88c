package org.greenline.training;

import java.util.List;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.Citation;

/** @param clauses what changed, for a wrong answer */
public record PracticeVerdict(boolean correct, String given, List<ChangedClause> clauses) {

    public record ChangedClause(Citation citation, MarkedClause marked) {}
}
