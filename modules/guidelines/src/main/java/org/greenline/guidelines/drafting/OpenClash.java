package org.greenline.guidelines.drafting;

import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.kernel.Citation;

/**
 * A clash that waits for an admin's choice.
 *
 * @param source what was merged in: "revision 2"
 * @param ifTaken what would change in the draft's clause if the source's version were taken
 */
public record OpenClash(String key, String source, Citation citation, MarkedClause ifTaken) {}
