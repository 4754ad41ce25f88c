package org.greenline.training;

import java.util.List;

/**
 * How far one person is with a drill.
 *
 * @param left the calls on offer that they have not yet answered rightly
 */
public record DrillProgress(Drill drill, boolean inForce, List<PracticeCall> left) {}
