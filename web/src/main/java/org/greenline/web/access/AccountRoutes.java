package org.greenline.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.access.Accounts;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** Lets a personnel system keep the accounts in step with the staff list. */
@Path("accounts")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class AccountRoutes {
    @Inject
    Accounts accounts;

    /** An account is enabled unless this says otherwise. The user name is read only when opening one. */
    public record AccountRequest(
            @Nullable String username,
            String displayName,
            List<String> roles,
            @Nullable String title,
            @Nullable String agency,
            @Nullable Boolean enabled) {

        Profile named(String name) {
            return new Profile(
                    name,
                    displayName,
                    roles,
                    Objects.toString(title, ""),
                    Objects.toString(agency, ""),
                    enabled == null || enabled);
        }
    }

    /** Shown this once. */
    public record OneTimePassword(String password) {}

    @GET
    @Operation(summary = "List the accounts")
    public List<Profile> listAccounts() {
        return accounts.all().stream().map(Identity::profile).toList();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Open an account, which has no password until one is reset")
    @APIResponse(
            responseCode = "201",
            description = "The account",
            content = @Content(schema = @Schema(implementation = Profile.class)))
    public Response openAccount(AccountRequest asked) {
        if (asked.username() == null) {
            throw new BadInput("username", "username is required.");
        }
        return Response.status(Response.Status.CREATED)
                .entity(accounts.open(asked.named(asked.username())))
                .build();
    }

    @PUT
    @Path("{username}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace an account's details and roles, or disable it")
    public Profile amendAccount(@PathParam("username") String username, AccountRequest asked) {
        return accounts.amend(asked.named(username));
    }

    @POST
    @Path("{username}/password-resets")
    @Operation(summary = "Give an account a one-time password, ending its sign-ins and revoking its tokens")
    public OneTimePassword resetPassword(@PathParam("username") String username) {
        return new OneTimePassword(accounts.resetPassword(username));
    }
}
