package org.greenline.web.incidents;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Position;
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
            List<String> units) {}

    public record AnotherCall(
            @Nullable String narrative, @Nullable GivenLocation location) {}

    public record Dispatch(List<String> units) {}

    public record NewType(String eventType) {}

    public record Note(String text) {}

    public record Correction(@Nullable String reason) {}

    public record Closing(@Nullable String disposition) {}

    public record StatusReport(List<String> units, UnitStatus status) {}

    public record TypedCommand(String command) {}
}
