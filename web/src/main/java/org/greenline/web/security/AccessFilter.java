package org.greenline.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Optional;
import org.greenline.access.Identity;
import org.greenline.web.api.Problem;

/** Everything is closed to a stranger, and to the holder of a one-time password, unless it is named here as open. */
public class AccessFilter extends HttpFilter {
    public static final String SIGN_IN = "/sign-in.xhtml";
    public static final String PROVIDER = "/sign-in/provider";
    public static final String PROVIDER_RETURN = "/sign-in/return";
    public static final String SIGN_OUT = "/sign-out";
    public static final String PASSWORD = "/access/password.xhtml";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Identity> identity = AccountPrincipal.identityOf(request);
        String path = SiteArea.pathOf(request);
        if (SiteArea.of(request) == SiteArea.OPEN || SiteArea.isSignIn(request) || path.equals(SIGN_OUT)) {
            chain.doFilter(request, response);
        } else if (request.getAttribute(RequestAuthentication.UNDECIDED) != null) {
            ErrorPage.send(request, response, Problem.of(503));
        } else if (identity.isEmpty()) {
            refuse(request, response, SIGN_IN, Problem.of(401));
        } else if (identity.get().mustChangePassword() && !path.equals(PASSWORD)) {
            refuse(
                    request,
                    response,
                    PASSWORD,
                    Problem.of(403, "This account has a one-time password. Choose a new one at the console first."));
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A person is sent to the page that lets them on; a script gets a status that it can recognise. */
    private static void refuse(HttpServletRequest request, HttpServletResponse response, String page, Problem problem)
            throws IOException {
        if (SiteArea.of(request) != SiteArea.PAGES || SiteArea.isAjax(request)) {
            problem.send(response);
            return;
        }
        String asked =
                request.getRequestURI().substring(request.getContextPath().length())
                        + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        Redirect.to(request, response, asked.equals("/") ? page : page + "?next=" + URLEncoder.encode(asked, UTF_8));
    }
}
