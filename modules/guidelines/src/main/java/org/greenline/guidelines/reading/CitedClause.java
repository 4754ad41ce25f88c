package org.greenline.guidelines.reading;

import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.Citation;

/** One clause as a citation opens it, with its latest change marked. */
public record CitedClause(Citation citation, Edition edition, Standing standing, MarkedClause clause) {}
