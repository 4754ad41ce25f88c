package org.greenline.web.security;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.greenline.access.Secrets;
import org.greenline.access.SignInLifetimes;

/** The cookies that the console sets. Each holds one random token, which no script can read. */
public enum ConsoleCookie {
    SESSION("greenline_session"),
    CSRF("greenline_csrf"),
    /** Ties a return from the identity provider to the browser that set out. */
    PROVIDER("greenline_provider"),
    /** Outlasts the sign-in, so that the throttle can tell this browser from a stranger's. */
    BROWSER("greenline_browser");

    private final String cookieName;

    ConsoleCookie(String cookieName) {
        this.cookieName = cookieName;
    }

    public Optional<String> read(HttpServletRequest request) {
        Cookie[] cookies = request.getCookies();
        return Arrays.stream(cookies == null ? new Cookie[0] : cookies)
                .filter(cookie -> cookie.getName().equals(cookieName))
                .map(Cookie::getValue)
                .filter(value -> value != null && Secrets.looksLikeToken(value))
                .findFirst();
    }

    /** From the value of a {@code Cookie} header, where there is no servlet request. */
    public Optional<String> read(String header) {
        return Arrays.stream(header.split(";", -1))
                .map(String::strip)
                .filter(pair -> pair.startsWith(cookieName + "="))
                .map(pair -> pair.substring(cookieName.length() + 1))
                .filter(Secrets::looksLikeToken)
                .findFirst();
    }

    public void set(HttpServletRequest request, HttpServletResponse response, String token) {
        write(request, response, token + (this == BROWSER ? maxAge(SignInLifetimes.KNOWN_BROWSER) : ""));
    }

    public void clear(HttpServletRequest request, HttpServletResponse response) {
        write(request, response, maxAge(Duration.ZERO));
    }

    private void write(HttpServletRequest request, HttpServletResponse response, String value) {
        response.addHeader(
                "Set-Cookie",
                "%s=%s; Path=%s/; HttpOnly; SameSite=Lax%s"
                        .formatted(
                                cookieName,
                                value,
                                request.getContextPath(),
                                RequestClient.usesHttps(request) ? "; Secure" : ""));
    }

    private static String maxAge(Duration age) {
        return "; Max-Age=" + age.toSeconds();
    }
}
