package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.greenline.resources.IdentifierDesk;

/** Decodes radio identifiers for outside clients. */
@Path("identifiers")
@Tag(name = "Resources")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class IdentifierRoutes {
    @Inject
    IdentifierDesk desk;

    @GET
    @Operation(summary = "Decode an identifier, typed or spoken; one that is not valid is still answered with 200")
    public IdentifierBody decodeIdentifier(@QueryParam("q") @DefaultValue("") String text) {
        return IdentifierBody.of(desk.lookUp(text));
    }
}
