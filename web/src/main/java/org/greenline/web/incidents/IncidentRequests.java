package org.greenline.web.incidents;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.dispatch.StatusDetails;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
import org.greenline.resources.StatusTable;
import org.greenline.schema.incidents.ReportingParty;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The bodies that the incident routes take. */
public final class IncidentRequests {

    private IncidentRequests() {}

    public record GivenLocation(
            @Nullable String text,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Boolean sra) {

        Whereabouts whereabouts() {
            if (lat != null && lon != null) {
                return new Whereabouts(text, new Position(lat, lon), sra);
            }
            if (lat != null || lon != null) {
                throw new BadInput("location", "Give both lat and lon, or neither.");
            }
            return new Whereabouts(text, null, sra);
        }
    }

    public record NewIncident(
            String eventType,
            GivenLocation location,
            @Nullable String narrative,
            Map<String, String> answers,
            @Nullable Instant answeredAt,
            List<String> units,
            @Nullable GivenCaller caller,
            @Nullable Integer priority,
            @Nullable Instant endsAt) {}

    public record AnotherCall(
            @Nullable String narrative,
            @Nullable GivenLocation location,
            @Nullable GivenCaller caller,
            @Nullable Integer priority) {}

    public record GivenCaller(
            @Nullable String name, @Nullable String phone) {
        static ReportingParty party(@Nullable GivenCaller given) {
            return given == null ? ReportingParty.UNKNOWN : ReportingParty.of(given.name, given.phone);
        }
    }

    public record Dispatch(List<String> units) {}

    public record NewType(String eventType) {}

    public record Note(String text) {}

    public record Correction(@Nullable String reason) {}

    public record Closing(@Nullable String disposition) {}

    public record StatusReport(List<String> units, UnitStatus status) {}

    /** Which of the words count depends on the status. With {@code at}, it is entered late or corrected. */
    public record NewStatus(
            List<String> units,
            UnitStatus status,
            @Nullable String destination,
            @Nullable String disposition,
            @Nullable String reason,
            @Nullable Instant expectedBack,
            @Nullable Long incident,
            @Nullable Instant at) {
        StatusDetails details() {
            Map<String, Boolean> misplaced = Map.of(
                    "destination",
                    destination != null && !StatusTable.hasPatient(status),
                    "disposition",
                    disposition != null && status != UnitStatus.AVAILABLE,
                    "reason",
                    reason != null && status != UnitStatus.OUT_OF_SERVICE);
            misplaced.forEach((field, wrong) -> {
                if (wrong) {
                    throw new BadInput(field, "The status " + status + " takes no " + field + ".");
                }
            });
            String words = destination != null ? destination : disposition != null ? disposition : reason;
            return StatusDetails.of(status, words, Objects.toString(expectedBack, ""));
        }
    }

    public record TypedCommand(String command) {}
}
