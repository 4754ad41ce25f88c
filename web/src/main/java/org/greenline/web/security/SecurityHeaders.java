package org.greenline.web.security;

import jakarta.faces.application.ResourceHandler;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.greenline.web.map.TileServer;

/** Holds the browser to this origin and any tile server, and keeps what it is shown out of its cache. */
public class SecurityHeaders extends HttpFilter {
    private static final String CSP = "Content-Security-Policy";

    /** PrimeFaces hides and places its widgets with style attributes. Style elements stay forbidden. */
    private static final String POLICY = "default-src 'self'; connect-src 'self'; img-src 'self' data:%s;"
            + " style-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; base-uri 'none';"
            + " form-action 'self'; frame-ancestors 'none'";

    private final String policy = POLICY.formatted(
            TileServer.configured().map(tiles -> " " + tiles.origin()).orElse(""));

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader(CSP, policy);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        if (RequestClient.usesHttps(request)) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
        if (!SiteArea.pathOf(request).startsWith(ResourceHandler.RESOURCE_IDENTIFIER)) {
            response.setHeader("Cache-Control", "no-store");
        }
        chain.doFilter(request, SiteArea.of(request) == SiteArea.PAGES ? new OnePolicy(response) : response);
    }

    /** PrimeFaces adds a policy with the page's nonce. Beside ours it would be void, since both must allow a script. */
    private final class OnePolicy extends HttpServletResponseWrapper {
        OnePolicy(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void addHeader(String name, String value) {
            if (CSP.equalsIgnoreCase(name)) {
                setHeader(CSP, policy + "; " + value);
            } else {
                super.addHeader(name, value);
            }
        }
    }
}
