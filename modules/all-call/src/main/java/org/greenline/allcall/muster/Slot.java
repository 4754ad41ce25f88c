package org.greenline.allcall.muster;

import java.time.Instant;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * One place on an all-call, with the unit that was asked to fill it.
 *
 * @param id 0 in a plan that has not been sent
 * @param taskForce empty for a resource beyond the task forces
 * @param post the line of the roster
 * @param mark how the unit departs from the roster's ideal, or why there is none
 */
public record Slot(
        long id,
        String taskForce,
        String post,
        boolean leader,
        @Nullable UnitView unit,
        String mark,
        Progress progress) {

    /**
     * What has become of a slot.
     *
     * @param remark why the unit declined, or what it was assigned to
     * @param replaced whether a substitute has been asked for in its place
     */
    public record Progress(
            Stage stage, String answeredBy, @Nullable Instant answeredAt, String remark, boolean replaced) {}

    public static Slot planned(String taskForce, String post, boolean leader, @Nullable UnitView unit, String mark) {
        Progress start = new Progress(unit == null ? Stage.GAP : Stage.REQUESTED, "", null, "", false);
        return new Slot(0, taskForce, post, leader, unit, mark, start);
    }

    public Stage stage() {
        return progress.stage();
    }

    public boolean isGap() {
        return !progress.replaced() && (stage() == Stage.GAP || stage() == Stage.DECLINED);
    }

    /** A unit that declined is not asked twice; one that has been released can be. */
    boolean wasAsked() {
        return stage().holdsUnit() || stage() == Stage.DECLINED;
    }

    boolean hasCrewOf(UnitView other) {
        return unit != null && unit.sharesCrewWith(other);
    }
}
