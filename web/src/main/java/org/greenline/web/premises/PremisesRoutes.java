package org.greenline.web.premises;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.incidents.Whereabouts;
import org.greenline.premises.EarlierCall;
import org.greenline.premises.PremiseNoteView;
import org.greenline.premises.PremisesDesk;
import org.greenline.premises.commands.AddPremiseNote;
import org.greenline.premises.commands.NoteTerms;
import org.greenline.resources.Location;
import org.greenline.schema.premises.PremiseNoteKind;
import org.jspecify.annotations.Nullable;

@Path("premises")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Tag(name = "Premises")
public class PremisesRoutes {
    /** It names either a location or an incident. */
    public record NewPremiseNote(
            PremiseNoteKind kind,
            String text,
            @Nullable String until,
            @Nullable String location,
            @Nullable Long incident) {}

    public record KnownOfPremises(List<PremiseNoteView> notes, List<EarlierCall> earlierCalls) {}

    @Inject
    PremisesDesk desk;

    @GET
    @Operation(summary = "The standing notes and the earlier calls at a location, or at an incident's")
    public KnownOfPremises at(
            @QueryParam("location") @Nullable String location, @QueryParam("incident") @Nullable Long incident) {
        Location where = desk.locate(location, incident);
        return new KnownOfPremises(
                incident == null ? desk.notesAt(where) : desk.notesOn(incident), desk.earlierCalls(where, incident));
    }

    @GET
    @Path("notes")
    @Operation(summary = "Premise notes, newest first; with ended=true, expired and withdrawn ones too")
    public List<PremiseNoteView> notes(@QueryParam("q") @Nullable String words, @QueryParam("ended") boolean ended) {
        return desk.notes(words, ended);
    }

    @POST
    @Path("notes")
    @Operation(summary = "Add a premise note. A hazard is paged to the units that are out to that address")
    @APIResponse(
            responseCode = "201",
            description = "The note",
            content = @Content(schema = @Schema(implementation = PremiseNoteView.class)))
    public Response add(NewPremiseNote body) {
        PremiseNoteView added = desk.add(new AddPremiseNote(
                body.incident(),
                Whereabouts.typed(body.location()),
                new NoteTerms(body.kind(), body.text(), body.until())));
        return Response.status(Response.Status.CREATED).entity(added).build();
    }

    @POST
    @Path("notes/{id}/withdraw")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Withdraw a premise note")
    public PremiseNoteView withdraw(@PathParam("id") long id) {
        return desk.withdraw(id);
    }
}
