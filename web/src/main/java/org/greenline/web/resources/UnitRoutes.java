package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.kernel.Position;
import org.greenline.resources.UnitRegister;
import org.greenline.resources.UnitView;
import org.greenline.schema.resources.Care;
import org.greenline.schema.resources.Outage;
import org.greenline.schema.resources.UnitStatus;
import org.jspecify.annotations.Nullable;

/** The fleet, for outside clients. */
@Path("units")
@Tag(name = "Resources")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class UnitRoutes {
    @Inject
    UnitRegister register;

    /** Cross-staffed vehicles have the same crew. The position is the station's. */
    public record FleetUnit(
            String designator,
            String kind,
            UnitStatus status,
            Instant statusSince,
            @Nullable Integer type,
            String spoken,
            String agency,
            String station,
            @Nullable Position position,
            @Nullable String crew,
            @Nullable Care care,
            @Nullable Outage outOfService,
            boolean askFirst,
            boolean visiting) {

        static FleetUnit of(UnitView unit) {
            return new FleetUnit(
                    unit.designator().text(),
                    unit.kind(),
                    unit.status(),
                    unit.statusSince(),
                    unit.type(),
                    unit.spoken(),
                    unit.agency(),
                    unit.station(),
                    unit.position(),
                    unit.crew(),
                    unit.care(),
                    unit.outage(),
                    unit.askFirst(),
                    unit.visiting());
        }
    }

    @GET
    @Operation(summary = "List the units that are not retired, with their status")
    public List<FleetUnit> listUnits() {
        return register.inService().stream().map(FleetUnit::of).toList();
    }
}
