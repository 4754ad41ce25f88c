package org.greenline.web.casualties;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.casualties.CasualtyDesk;
import org.greenline.casualties.CasualtyView;
import org.greenline.casualties.counts.CountWords;
import org.jspecify.annotations.Nullable;

@Path("incidents")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Patients and hospitals")
public class PatientRoutes {
    /** The meaning is FOUND unless it is given. */
    public record NewPatientCount(
            @Nullable Integer total, @Nullable Map<String, Integer> classes, CountWords.@Nullable Meaning meaning) {}

    public record OtherTrip(
            @Nullable Integer total,
            @Nullable Map<String, Integer> classes,
            @Nullable String destination,
            @Nullable String by) {}

    public record TripCorrection(
            @Nullable Integer total,
            @Nullable Map<String, Integer> classes,
            @Nullable String destination) {}

    /** The confirmation has any warning. */
    public record PatientsChanged(String confirmation, CasualtyView patients) {}

    @Inject
    CasualtyDesk desk;

    @GET
    @Path("{id}/patients")
    @Operation(summary = "The count of patients by triage class, who is still on scene, and each trip")
    public CasualtyView patients(@PathParam("id") long id) {
        return desk.patientsOn(id);
    }

    @POST
    @Path("{id}/patients")
    @Operation(summary = "Change the running count; a class that is left out stays")
    public PatientsChanged countPatients(@PathParam("id") long id, NewPatientCount body) {
        return changed(
                id,
                desk.count(
                        id,
                        requireNonNullElse(body.meaning(), CountWords.Meaning.FOUND),
                        new CasualtyDesk.Numbers(body.total(), body.classes())));
    }

    @POST
    @Path("{id}/patients/undo")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Take back the last change to the count")
    public PatientsChanged undoCount(@PathParam("id") long id) {
        return changed(id, desk.undoCount(id));
    }

    @GET
    @Path("{id}/transports")
    @Operation(summary = "Who took how many of which class to which hospital")
    public List<CasualtyView.Trip> transports(@PathParam("id") long id) {
        return desk.patientsOn(id).transports();
    }

    @POST
    @Path("{id}/transports")
    @Operation(summary = "Record patients who left with no unit. A unit's trip comes from its status")
    public PatientsChanged addOtherTrip(@PathParam("id") long id, OtherTrip body) {
        return changed(
                id,
                desk.addOtherTrip(
                        id, new CasualtyDesk.Numbers(body.total(), body.classes()), body.destination(), body.by()));
    }

    @POST
    @Path("{id}/transports/{trip}")
    @Operation(summary = "Correct a trip's patients or destination")
    public PatientsChanged correctTrip(@PathParam("id") long id, @PathParam("trip") int trip, TripCorrection body) {
        return changed(
                id,
                desk.correctTrip(id, trip, new CasualtyDesk.Numbers(body.total(), body.classes()), body.destination()));
    }

    @POST
    @Path("{id}/transports/{trip}/strike")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Take a trip that never happened out of the count")
    public PatientsChanged strikeTrip(@PathParam("id") long id, @PathParam("trip") int trip) {
        return changed(id, desk.strikeTrip(id, trip));
    }

    private PatientsChanged changed(long id, String confirmation) {
        return new PatientsChanged(confirmation, desk.patientsOn(id));
    }
}
