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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.kernel.BadInput;
import org.greenline.paging.channels.ChannelSettingsCheck;
import org.greenline.paging.channels.Secret;
import org.greenline.paging.setup.Recipients;
import org.greenline.paging.setup.Switchboard;
import org.greenline.schema.paging.Audience;
import org.greenline.schema.paging.ChannelLimits;
import org.greenline.schema.paging.Hookup;
import org.greenline.schema.paging.MailSecurity;
import org.greenline.schema.paging.Medium;
import org.greenline.schema.paging.OAuthClient;
import org.greenline.schema.paging.PageKind;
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
            @Nullable Boolean enabled,
            @Nullable String state,
            @Nullable OAuthRequest oauth,
            @Nullable ChannelLimits limits,
            @Nullable String dailyTest) {

        /** A program that knows none of the last four settings must not wipe them, so an absent one stays as it was. */
        Switchboard.Entry toEntry(Switchboard.@Nullable Listing stored) {
            Optional<Switchboard.Listing> before = Optional.ofNullable(stored);
            Optional<Hookup> was = before.map(Switchboard.Listing::hookup);
            Hookup hookup = new Hookup(
                    medium,
                    endpoint,
                    requireNonNullElse(security, MailSecurity.STARTTLS),
                    text(account),
                    text(sender),
                    text(city),
                    text(certificate),
                    requireNonNullElse(timeoutSeconds, ChannelSettingsCheck.USUAL_TIMEOUT),
                    state != null ? state : was.map(Hookup::state).orElse(""),
                    oauth != null ? oauth.toClient() : was.map(Hookup::oauth).orElse(null),
                    limits != null ? limits : was.map(Hookup::limits).orElse(ChannelLimits.NONE));
            return new Switchboard.Entry(
                    name,
                    requireNonNullElse(enabled, true),
                    hookup,
                    new Secret(text(secret)),
                    dailyTest != null
                            ? dailyTest
                            : before.map(Switchboard.Listing::dailyTest).orElse(""));
        }

        /** Without the secret. */
        @Override
        public String toString() {
            return toEntry(null).toString();
        }
    }

    public record OAuthRequest(
            @Nullable String tokenUrl,
            @Nullable String clientId,
            @Nullable String scope) {

        OAuthClient toClient() {
            return new OAuthClient(text(tokenUrl), text(clientId), text(scope));
        }
    }

    /** The kinds are an array, since an absent list would be read as an empty one. */
    @SuppressWarnings("ArrayRecordComponent")
    public record RecipientRequest(
            Audience audience,
            @Nullable String subject,
            @Nullable String name,
            String address,
            boolean withNarrative,
            PageKind @Nullable [] kinds) {

        Recipients.Entry toEntry() {
            if (kinds != null && Arrays.asList(kinds).contains(null)) {
                throw new BadInput("kinds", "kinds must not hold null.");
            }
            List<PageKind> chosen = kinds == null ? PageKind.onByDefault() : List.of(kinds);
            return new Recipients.Entry(audience, text(subject), text(name), address, withNarrative, chosen);
        }
    }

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
        return created(switchboard.add(asked.toEntry(null)));
    }

    @PUT
    @Path("{id}")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Replace a paging channel's settings; without a secret, the stored one is kept")
    public Switchboard.Listing amendChannel(@PathParam("id") long id, ChannelRequest asked) {
        return switchboard.amend(id, asked.toEntry(switchboard.channel(id)));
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
        return created(switchboard.addRecipient(id, asked.toEntry()));
    }

    @PUT
    @Path("{id}/recipients/{recipient}")
    @Consumes(APPLICATION_JSON)
    @Operation(summary = "Replace a recipient; pages that wait for its old address go to the new one")
    public Recipients.Listing amendRecipient(
            @PathParam("id") long id, @PathParam("recipient") long recipient, RecipientRequest asked) {
        return switchboard.amendRecipient(id, recipient, asked.toEntry());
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
