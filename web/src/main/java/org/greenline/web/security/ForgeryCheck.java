package org.greenline.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.access.Secrets;
import org.greenline.web.api.BodyLimit;
import org.greenline.web.api.Problem;

/**
 * Refuses a form that another site made the browser send. A form must repeat the token in the browser's cookie, and
 * the browser must not name another origin. The server keeps nothing, so an open page still works after a restart.
 */
public class ForgeryCheck extends HttpFilter {
    /** The name under which PrimeFaces sends the token even when it submits only part of a form. */
    static final String FACES_FIELD = "_csrf";

    private static final String PLAIN_FIELD = "csrf";
    private static final String TOKEN = ForgeryCheck.class.getName() + ".token";

    public static String tokenOf(HttpServletRequest request) {
        return Objects.toString(request.getAttribute(TOKEN), "");
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        SiteArea area = SiteArea.of(request);
        if (area == SiteArea.LIVE && RequestClient.isCrossOrigin(request)) {
            Problem.of(403, "Only Greenline's own pages may connect here.").send(response);
        } else if (area != SiteArea.PAGES) {
            chain.doFilter(request, response);
        } else if (request.getContentLengthLong()
                > BodyLimit.allowanceFor(request).bytes()) {
            ErrorPage.send(request, response, BodyLimit.allowanceFor(request).refusal());
        } else if (changesSomething(request) && !comesFromOurPage(request)) {
            ErrorPage.send(
                    request,
                    response,
                    Problem.of(
                            403,
                            "This form did not come from a Greenline screen, so nothing was done."
                                    + " Allow cookies, reload the page and try again."));
        } else {
            request.setAttribute(TOKEN, ConsoleCookie.CSRF.read(request).orElseGet(() -> issue(request, response)));
            chain.doFilter(request, response);
        }
    }

    /** Faces takes any request with a view state for a submitted form, even a GET. */
    private static boolean changesSomething(HttpServletRequest request) {
        return !SiteArea.onlyReads(request) || request.getParameter("jakarta.faces.ViewState") != null;
    }

    private static boolean comesFromOurPage(HttpServletRequest request) {
        Optional<String> expected = ConsoleCookie.CSRF.read(request);
        return expected.isPresent()
                && !RequestClient.isCrossOrigin(request)
                && Stream.of(FACES_FIELD, PLAIN_FIELD)
                        .map(request::getParameter)
                        .anyMatch(sent -> sent != null
                                && MessageDigest.isEqual(expected.get().getBytes(UTF_8), sent.getBytes(UTF_8)));
    }

    private static String issue(HttpServletRequest request, HttpServletResponse response) {
        String token = Secrets.token();
        ConsoleCookie.CSRF.set(request, response, token);
        return token;
    }
}
