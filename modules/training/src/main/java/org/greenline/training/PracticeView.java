package org.greenline.training;

import org.greenline.incidents.Assessment;

/**
 * A practice call as the call form shows it.
 *
 * @param covered whether the advice that would give the answer away is left out of the assessment
 */
public record PracticeView(DrillProgress progress, PracticeCall call, boolean covered, Assessment assessment) {

    /** Counts from 1. */
    public int number() {
        return progress.drill().offered().indexOf(call) + 1;
    }
}
