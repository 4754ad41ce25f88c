package org.greenline.web.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.Objects;
import org.greenline.access.Secrets;
import org.greenline.access.SignIn;
import org.greenline.access.provider.IdentityProvider;
import org.greenline.access.provider.ProviderRefused;
import org.greenline.web.security.AccessFilter;
import org.greenline.web.security.ConsoleCookie;
import org.greenline.web.security.Redirect;
import org.greenline.web.security.RequestClient;

/** Sends the browser to the identity provider, and signs it in when it comes back. */
@WebServlet({AccessFilter.PROVIDER, AccessFilter.PROVIDER_RETURN})
public class ProviderSignIn extends HttpServlet {

    @Inject
    transient IdentityProvider provider;

    @Inject
    transient SignIn signIn;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        URI callback = RequestClient.addressOf(request, AccessFilter.PROVIDER_RETURN);
        try {
            if (request.getServletPath().equals(AccessFilter.PROVIDER)) {
                setOut(request, response, callback);
            } else {
                comeBack(request, response, callback);
            }
        } catch (ProviderRefused e) {
            Redirect.to(request, response, AccessFilter.SIGN_IN + "?refused=" + e.reason());
        }
    }

    private void setOut(HttpServletRequest request, HttpServletResponse response, URI callback) {
        String secret = Secrets.token();
        response.setHeader("Location", provider.begin(secret, callback).toString());
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        ConsoleCookie.PROVIDER.set(request, response, secret);
    }

    private void comeBack(HttpServletRequest request, HttpServletResponse response, URI callback) {
        String secret = ConsoleCookie.PROVIDER
                .read(request)
                .orElseThrow(() -> new ProviderRefused(ProviderRefused.Reason.NOT_CONFIRMED));
        ConsoleCookie.PROVIDER.clear(request, response);
        String session = signIn.throughProvider(
                secret,
                callback,
                Objects.toString(request.getParameter("state"), ""),
                Objects.toString(request.getParameter("code"), ""));
        SignOut.leave(request, signIn);
        ConsoleCookie.SESSION.set(request, response, session);
        Redirect.to(request, response, "/");
    }
}
