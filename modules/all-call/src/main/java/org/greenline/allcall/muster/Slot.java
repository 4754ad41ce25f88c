package org.greenline.allcall.muster;

import java.time.Instant;
import org.greenline.resources.UnitView;
import org.jspecify.annotations.Nullable;

/**
 * One unit that was asked to fill a place on an all-call, or the lack of one.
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
        Opening opening,
        Progress progress) {

    /**
     * The place that a unit shares with its substitutes.
     *
     * @param id that of its first slot; 0 until that is stored
     * @param kind of unit that it wants; empty where any counts
     * @param gap whether it is empty, and this is the slot that says so
     */
    public record Opening(long id, String kind, boolean gap) {}

    /**
     * What has become of a slot.
     *
     * @param remark why the unit declined or left, or what it was assigned to
     * @param channel where the unit gives its status; empty when none is established, or it has left
     * @param replaced whether a substitute has been asked for in its place
     */
    public record Progress(
            Stage stage,
            String answeredBy,
            @Nullable Instant answeredAt,
            String remark,
            String channel,
            @Nullable Release release,
            boolean replaced) {

        public Progress(
                Stage stage,
                String answeredBy,
                @Nullable Instant answeredAt,
                String remark,
                String channel,
                @Nullable Release release) {
            this(stage, answeredBy, answeredAt, remark, channel, release, false);
        }

        public Progress replaced(boolean is) {
            return new Progress(stage, answeredBy, answeredAt, remark, channel, release, is);
        }
    }

    public static Slot planned(String taskForce, String post, boolean leader, @Nullable UnitView unit, String mark) {
        Progress start = new Progress(unit == null ? Stage.GAP : Stage.REQUESTED, "", null, "", "", null);
        return new Slot(0, taskForce, post, leader, unit, mark, new Opening(0, "", unit == null), start);
    }

    public Stage stage() {
        return progress.stage();
    }

    public boolean isGap() {
        return opening.gap();
    }

    /** Whether the unit is what its place wants. Any unit that a dispatcher names can lead. */
    public boolean fits() {
        return unit == null
                || leader
                || opening.kind().isEmpty()
                || opening.kind().equals(unit.kind());
    }

    /** What became of a unit that has left, as in "E2 declined"; empty for any other slot. */
    public String leaving() {
        Release release = progress.release();
        return unit == null || release == null
                ? ""
                : unit.designator() + " "
                        + (stage() == Stage.DECLINED
                                ? "declined"
                                : release.reason().words());
    }

    Slot in(Opening place) {
        return new Slot(id, taskForce, post, leader, unit, mark, place, progress);
    }

    /** Whether a unit of the right kind is in the place, or has done its work. */
    boolean fills() {
        Release release = progress.release();
        return fits() && (stage().holdsUnit() || (release != null && release.finished()));
    }

    /** A unit that declined is not asked twice; one that has been released can be. */
    boolean wasAsked() {
        return stage().holdsUnit() || stage() == Stage.DECLINED;
    }

    boolean hasCrewOf(UnitView other) {
        return unit != null && unit.sharesCrewWith(other);
    }
}
