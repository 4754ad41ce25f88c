package org.greenline.allcall;

import java.time.Instant;
import java.util.List;
import org.greenline.allcall.muster.Lineup;
import org.greenline.allcall.muster.Stage;
import org.greenline.allcall.storage.AllCallQueries.Held;
import org.greenline.resources.UnitView;
import org.greenline.schema.allcall.AllCall;
import org.greenline.schema.allcall.AllCallWave;
import org.greenline.schema.allcall.StagingArea;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that a liaison is told: what was broadcast to every agency, and their own units. Nothing of the incident.
 *
 * @param agency its code; empty when the account speaks for none
 */
public record AgencyView(String agency, List<Notice> allCalls, List<OwnUnit> units) {
    /**
     * An all-call, with what it asks of the agency.
     *
     * @param standDown its words; empty while the all-call stands
     */
    public record Notice(
            long id,
            Instant sentAt,
            List<String> broadcasts,
            StagingArea staging,
            String standDown,
            List<Request> requests,
            boolean sample) {
        static Notice of(AllCall call, List<AllCallWave> waves, List<Held> asked, String agency, boolean sample) {
            return new Notice(
                    call.id(),
                    waves.get(0).sentAt(),
                    waves.stream().map(AllCallWave::broadcast).toList(),
                    call.staging(),
                    call.standDown(),
                    asked.stream()
                            .filter(it -> it.unit().agency().equals(agency))
                            .map(it -> new Request(
                                    it.row().id(),
                                    OwnUnit.of(it.unit()),
                                    it.row().taskForce(),
                                    it.row().leader(),
                                    it.stage(),
                                    it.row().answeredBy(),
                                    it.row().answeredAt()))
                            .toList(),
                    sample);
        }
    }

    public record Request(
            long id,
            OwnUnit unit,
            String taskForce,
            boolean leader,
            Stage stage,
            String answeredBy,
            @Nullable Instant answeredAt) {}

    public record OwnUnit(long id, String designator, String description, String station, UnitStatus status) {
        static OwnUnit of(UnitView unit) {
            return new OwnUnit(
                    unit.id(), unit.designator().text(), Lineup.describe(unit), unit.station(), unit.status());
        }
    }
}
