package org.greenline.web.paging;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.paging.channels.ChannelSettingsCheck;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.setup.Recipients;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.jspecify.annotations.Nullable;

@Path("paging-channels")
@ApplicationScoped
@Produces(APPLICATION_JSON)
@Tag(name = "Paging")
public class ChannelRoutes {
    public record ChannelRequest(
            String name,
            Medium medium,
            String endpoint,
            @Nullable MailSecurity security,
            @Nullable String account,
            @Nullable String secret,
            @Nullable String sender,
            @Nullable String city,
            @Nullable String certificate,
            @Nullable Integer timeoutSeconds,
            @Nullable Boolean enabled) {

        Switchboard.Entry toEntry() {
            Hookup hookup = new Hookup(
                    medium,
                    endpoint,
                    requireNonNullElse(security, MailSecurity.STARTTLS),
                    text(account),
                    text(sender),
                    text(city),
                    text(certificate),
                    requireNonNullElse(timeoutSeconds, ChannelSettingsCheck.USUAL_TIMEOUT));
            return new Switchboard.Entry(name, requireNonNullElse(enabled, true), hookup, new Secret(text(secret)));
        }

        /** Without the secret. */
        @Override
        public String toString() {
            return toEntry().toString();
        }
    }

    public record RecipientRequest(
            Audience audience,
            @Nullable String subject,
            @Nullable String name,
            String address,
            boolean withNarrative) {}

    public record TestRequest(String address) {}

    @Inject
    Switchboard switchboard;

    @GET
    @Operation(summary = "List the paging channels, without their secrets")
    public List<Switchboard.Listing> listChannels() {
        return switchboard.all();
    }

    @POST
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Set up a paging channel")
    @APIResponse(
            responseCode = "201",
            description = "The paging channel",
            content = @Content(schema = @Schema(implementation = Switchboard.Listing.class)))
    public Response addChannel(ChannelRequest asked) {
        return created(switchboard.add(asked.toEntry()));
    }

    @PUT
    @Path("{id}")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Replace a paging channel's settings; without a secret, the stored one is kept")
    public Switchboard.Listing amendChannel(@PathParam("id") long id, ChannelRequest asked) {
        return switchboard.amend(id, asked.toEntry());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a paging channel and its recipients")
    public void removeChannel(@PathParam("id") long id) {
        switchboard.remove(id);
    }

    @POST
    @Path("{id}/tests")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Send a test page to an address now")
    public Switchboard.Trial testChannel(@PathParam("id") long id, TestRequest asked) {
        return switchboard.test(id, asked.address());
    }

    @GET
    @Path("{id}/recipients")
    @Operation(summary = "List a paging channel's recipients")
    public List<Recipients.Listing> listRecipients(@PathParam("id") long id) {
        return switchboard.recipients(id);
    }

    @POST
    @Path("{id}/recipients")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Add a recipient to a paging channel")
    @APIResponse(
            responseCode = "201",
            description = "The recipient",
            content = @Content(schema = @Schema(implementation = Recipients.Listing.class)))
    public Response addRecipient(@PathParam("id") long id, RecipientRequest asked) {
        return created(switchboard.addRecipient(
                id,
                new Recipients.Entry(
                        asked.audience(),
                        text(asked.subject()),
                        text(asked.name()),
                        asked.address(),
                        asked.withNarrative())));
    }

    @DELETE
    @Path("{id}/recipients/{recipient}")
    @Operation(summary = "Remove a recipient from a paging channel")
    public void removeRecipient(@PathParam("id") long id, @PathParam("recipient") long recipient) {
        switchboard.removeRecipient(id, recipient);
    }

    private static Response created(Object listing) {
        return Response.status(Response.Status.CREATED).entity(listing).build();
    }

    private static String text(@Nullable String given) {
        return requireNonNullElse(given, "");
    }
}
