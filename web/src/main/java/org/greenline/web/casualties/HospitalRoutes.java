package org.greenline.web.casualties;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.casualties.CasualtyDesk;
import org.greenline.casualties.HospitalView;
import org.greenline.casualties.commands.HospitalWord;
import org.greenline.incidents.commands.CommandLine;
import org.jspecify.annotations.Nullable;

@Path("hospitals")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Patients and hospitals")
public class HospitalRoutes {
    public record NewBedOffer(
            String hospital,
            @Nullable Integer total,
            @Nullable Map<String, Integer> classes,
            @Nullable String source,
            @Nullable Instant at) {}

    public record NewHospitalDiversion(
            String hospital,
            Boolean diverting,
            @Nullable Instant until,
            @Nullable String reason,
            @Nullable String source,
            @Nullable Instant at) {}

    @Inject
    CasualtyDesk desk;

    @GET
    @Operation(summary = "Each hospital's offered beds and diversion, and the units on their way to it")
    public List<HospitalView> hospitals() {
        return desk.hospitals();
    }

    @POST
    @Path("beds")
    @Operation(summary = "Record how many more patients a hospital can take; with no number, withdraw its offer")
    public CommandLine.Outcome offerBeds(NewBedOffer body) {
        return CommandLine.Outcome.of(desk.offerBeds(
                word(body.hospital(), body.source(), body.at()),
                new CasualtyDesk.Numbers(body.total(), body.classes())));
    }

    @POST
    @Path("diversions")
    @Operation(summary = "Put a hospital on diversion, or take it off")
    public CommandLine.Outcome setDiversion(NewHospitalDiversion body) {
        return CommandLine.Outcome.of(desk.setDiversion(
                word(body.hospital(), body.source(), body.at()), body.diverting(), body.until(), body.reason()));
    }

    private static HospitalWord word(String hospital, @Nullable String source, @Nullable Instant at) {
        return new HospitalWord(hospital, source, Objects.toString(at, ""));
    }
}
