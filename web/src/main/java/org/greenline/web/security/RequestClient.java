package org.greenline.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.access.Attempt;

/** What a request tells of the browser or program that sent it, directly or through a reverse proxy. */
public final class RequestClient {
    private static final String BEARER = "Bearer ";
    private static final Pattern ADDRESS = Pattern.compile("[0-9a-fA-F.:]{2,45}");

    private RequestClient() {}

    public static Attempt attempt(HttpServletRequest request, String username, String password, String browser) {
        return new Attempt(username, password, address(request), browser);
    }

    public static Optional<String> bearerToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** The full address of one of our paths, as the browser knows this site. */
    public static URI addressOf(HttpServletRequest request, String path) {
        return URI.create((usesHttps(request) ? "https://" : "http://")
                + request.getHeader("Host")
                + request.getContextPath()
                + path);
    }

    /** A false claim of HTTPS only makes the claimant's own cookies stricter, so it needs no trusted proxy. */
    static boolean usesHttps(HttpServletRequest request) {
        return request.isSecure() || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
    }

    /** Whether the browser says that another site's page made this request. */
    static boolean isCrossOrigin(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    /** Only the last entry of X-Forwarded-For is the proxy's own word; the client can write the others. */
    private static String address(HttpServletRequest request) {
        List<String> proxies = ConfigProvider.getConfig()
                .getOptionalValues("greenline.proxies", String.class)
                .orElse(List.of());
        if (!proxies.contains(request.getRemoteAddr())) {
            return request.getRemoteAddr();
        }
        String forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
        String last = forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
        return ADDRESS.matcher(last).matches() ? last : request.getRemoteAddr();
    }
}
