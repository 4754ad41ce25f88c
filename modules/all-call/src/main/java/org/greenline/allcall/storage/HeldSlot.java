package org.greenline.allcall.storage;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.allcall.muster.Gaps;
import org.greenline.allcall.muster.Release;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Stage;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallSlot;
import org.greenline.schema.allcall.ReleaseReason;
import org.greenline.schema.incidents.Assignment;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * A slot that has a unit, with the rows behind it.
 *
 * @param stage as it was when this was read, whatever a decision then does to the rows
 */
public record HeldSlot(AllCallSlot row, Assignment assignment, UnitView unit, Incident incident, Stage stage) {

    public HeldSlot(AllCallSlot row, Assignment assignment, UnitView unit, Incident incident) {
        this(
                row,
                assignment,
                unit,
                incident,
                row.declined()
                        ? Stage.DECLINED
                        : assignment.releasedAt() != null
                                ? Stage.RELEASED
                                : row.inDoubt() && unit.status() == UnitStatus.ON_SCENE
                                        ? Stage.ON_SCENE
                                        : Stage.of(unit.status()));
    }

    public String name() {
        return unit.designator().text();
    }

    /** Whether it is asked for, or on its way, or waiting there. */
    public boolean boundForStaging() {
        return stage().holdsUnit() && stage() != Stage.ASSIGNED;
    }

    /** Where it gives its status; empty when none is established, or it has left. */
    public String channel() {
        if (!stage().holdsUnit()) {
            return "";
        }
        return assignment.channel().isEmpty() ? incident.radioPlan().commandChannel() : assignment.channel();
    }

    /** Absent while it is on the all-call. */
    public @Nullable Release release() {
        Instant at = assignment.releasedAt();
        return at == null
                ? null
                : new Release(
                        Objects.requireNonNullElse(row.releaseReason(), ReleaseReason.RELEASED),
                        row.releasedBy(),
                        at,
                        assignment.arrived());
    }

    /** Every row as a slot, with the gaps marked. */
    public static List<Slot> slots(AllCall call, List<AllCallSlot> rows, List<HeldSlot> held) {
        Map<AllCallSlot, Slot.Progress> progress = held.stream().collect(toMap(HeldSlot::row, HeldSlot::progress));
        Map<AllCallSlot, UnitView> units = held.stream().collect(toMap(HeldSlot::row, HeldSlot::unit));
        Slot.Progress none = new Slot.Progress(Stage.GAP, "", null, "", "", null);
        return Gaps.mark(
                rows.stream()
                        .map(row -> new Slot(
                                row.id(),
                                row.taskForce(),
                                row.post(),
                                row.leader(),
                                units.get(row),
                                row.mark(),
                                new Slot.Opening(row.place(), row.kind(), !row.replaced()),
                                progress.getOrDefault(row, none)
                                        .replaced(row.replaced()
                                                || rows.stream()
                                                        .anyMatch(later -> later.place() == row.place()
                                                                && later.id() > row.id()))))
                        .toList(),
                call.standing());
    }

    private Slot.Progress progress() {
        String remark = assignment.disposition().isEmpty() ? row.remark() : assignment.disposition();
        return new Slot.Progress(stage(), row.answeredBy(), row.answeredAt(), remark, channel(), release());
    }
}
