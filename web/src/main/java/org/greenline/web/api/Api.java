package org.greenline.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;

/** The root of the routes. */
@ApplicationPath(Api.ROOT)
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Greenline",
                        version = "1",
                        description = "Fire and EMS dispatch by the policy manual. Errors are RFC 9457 problem"
                                + " documents. A POST accepts an Idempotency-Key header."),
        security = @SecurityRequirement(name = "bearer"))
@SecurityScheme(
        securitySchemeName = "bearer",
        type = SecuritySchemeType.HTTP,
        scheme = "bearer",
        description = "A token from POST /api/v1/tokens, or from an admin.")
public class Api extends Application {
    public static final String ROOT = "/api/v1";

    /** Turns off the server's own JSON binding, and its description of the routes as WADL. */
    @Override
    public Map<String, Object> getProperties() {
        return Map.of("jersey.config.server.jsonFeature", "none", "jersey.config.server.wadl.disableWadl", true);
    }
}
