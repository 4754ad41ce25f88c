package org.greenline.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.access.SignIn;
import org.greenline.access.SignInRefused;
import org.greenline.web.api.Problem;
import org.greenline.web.security.RequestClient;
import org.jspecify.annotations.Nullable;

/** Trades a password for an API token, and gives the token up again. */
@Path("tokens")
@Tag(name = "Access")
@ApplicationScoped
public class TokenRoutes {
    @Inject
    SignIn signIn;

    @Inject
    HttpServletRequest request;

    /** The name is what an admin sees in the list of tokens. */
    public record TokenRequest(
            String username, String password, @Nullable String name) {}

    /** Shown this once. */
    public record IssuedToken(String token) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Exchange a user name and password for a token")
    @SecurityRequirementsSet
    @APIResponse(
            responseCode = "200",
            description = "The token, which is not shown again",
            content = @Content(schema = @Schema(implementation = IssuedToken.class)))
    @APIResponse(responseCode = "401", description = "The user name or password is wrong")
    @APIResponse(responseCode = "403", description = "The password is a one-time password")
    @APIResponse(responseCode = "429", description = "Too many failed attempts; see Retry-After")
    public Response issueToken(TokenRequest asked) {
        try {
            String token =
                    signIn.toApi(RequestClient.attempt(request, asked.username(), asked.password(), ""), asked.name());
            return Response.ok(new IssuedToken(token)).build();
        } catch (SignInRefused e) {
            int status = switch (e.reason()) {
                case WRONG -> 401;
                case ONE_TIME_PASSWORD -> 403;
                case THROTTLED -> 429;
            };
            return Problem.of(status, e.getMessage())
                    .toResponse()
                    .header("Retry-After", status == 429 ? e.secondsToWait() : null)
                    .build();
        }
    }

    @DELETE
    @Path("current")
    @Operation(summary = "Revoke the token that this request carries")
    @APIResponse(responseCode = "204", description = "The token no longer works")
    public void surrenderToken() {
        RequestClient.bearerToken(request).ifPresent(signIn::surrenderToken);
    }
}
