package org.greenline.allcall;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Release;
import org.greenline.allcall.muster.Slot;
import org.greenline.allcall.muster.Stage;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that a liaison is told: what was broadcast to every agency, and their own units. Nothing of the incident.
 *
 * @param agency its code; empty when the account speaks for none
 * @param allCalls those that stand, newest first, and then those that were stood down of late
 */
public record AgencyView(String agency, List<Notice> allCalls, List<OwnUnit> units, String agencyName) {

    /**
     * An all-call, with what it asks of the agency.
     *
     * @param standDown its words; empty while the all-call stands
     * @param channel where units that are not yet assigned give their status; empty when none is established
     * @param gaps those of every task force, since any agency may offer a unit
     */
    public record Notice(
            long id,
            Instant sentAt,
            List<String> broadcasts,
            StagingArea staging,
            String standDown,
            List<Request> requests,
            boolean sample,
            String channel,
            List<AllCallView.Wave> waves,
            List<Vacancy> gaps,
            @Nullable Instant stoodDownAt) {

        static Notice of(
                AllCall call,
                List<AllCallWave> waves,
                List<Slot> slots,
                String agency,
                Incident holder,
                UnitKinds kinds) {
            String channel = call.standing() ? holder.radioPlan().commandChannel() : "";
            List<Lineup> forces = Lineup.of(slots, Map.of());
            return new Notice(
                    call.id(),
                    waves.get(0).sentAt(),
                    waves.stream().map(AllCallWave::broadcast).toList(),
                    call.staging(),
                    call.standDown(),
                    slots.stream()
                            .flatMap(slot -> Stream.ofNullable(slot.unit())
                                    .filter(unit -> unit.agency().equals(agency))
                                    .map(unit -> Request.of(slot, unit, forces)))
                            .toList(),
                    holder.sample(),
                    channel,
                    AllCallView.Wave.of(call, waves, channel),
                    slots.stream()
                            .filter(slot -> call.standing() && slot.isGap())
                            .map(slot -> new Vacancy(
                                    slot.taskForce(),
                                    slot.post(),
                                    slot.leader(),
                                    slot.opening().kind().isEmpty()
                                            ? ""
                                            : kinds.nameOf(slot.opening().kind()),
                                    slot.leaving()))
                            .toList(),
                    call.stoodDownAt());
        }

        /** How many of the agency's units wait for its answer. */
        public long toAnswer() {
            return requests.stream().filter(it -> it.stage() == Stage.REQUESTED).count();
        }
    }

    /**
     * A place that has no unit.
     *
     * @param kind of unit that it wants, in words; empty if that was not kept
     * @param leaving as in "E2 declined"; empty if it never had a unit
     */
    public record Vacancy(String taskForce, String post, boolean leader, String kind, String leaving) {}

    /**
     * One of the agency's units on an all-call.
     *
     * @param channel where it gives its status; empty when none is established, or it has left
     * @param ledBy its task force's leader; absent when there is none
     * @param release absent while it is on the all-call
     */
    public record Request(
            long id,
            OwnUnit unit,
            String taskForce,
            boolean leader,
            Stage stage,
            String answeredBy,
            @Nullable Instant answeredAt,
            String channel,
            @Nullable String ledBy,
            @Nullable Release release) {

        static Request of(Slot slot, UnitView unit, List<Lineup> forces) {
            Slot.Progress progress = slot.progress();
            return new Request(
                    slot.id(),
                    OwnUnit.of(unit),
                    slot.taskForce(),
                    slot.leader(),
                    slot.stage(),
                    progress.answeredBy(),
                    progress.answeredAt(),
                    progress.channel(),
                    forces.stream()
                            .filter(it -> it.name().equals(slot.taskForce()))
                            .flatMap(it -> Stream.ofNullable(it.leader()))
                            .findFirst()
                            .orElse(null),
                    progress.release());
        }
    }

    public record OwnUnit(long id, String designator, String description, String station, UnitStatus status) {
        static OwnUnit of(UnitView unit) {
            return new OwnUnit(
                    unit.id(), unit.designator().text(), Lineup.describe(unit), unit.station(), unit.status());
        }
    }
}
