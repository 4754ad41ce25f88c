package org.greenline.web.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.greenline.access.SignIn;
import org.greenline.web.security.AccessFilter;
import org.greenline.web.security.ConsoleCookie;
import org.greenline.web.security.Redirect;

/** Ends the sign-in on the server as well as in the browser. */
@WebServlet(AccessFilter.SIGN_OUT)
public class SignOut extends HttpServlet {
    @Inject
    transient SignIn signIn;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        leave(request, signIn);
        ConsoleCookie.SESSION.clear(request, response);
        Redirect.to(request, response, AccessFilter.SIGN_IN);
    }

    /** Consoles are shared, so the next person must not inherit the last one's sign-in. */
    static void leave(HttpServletRequest request, SignIn signIn) {
        ConsoleCookie.SESSION.read(request).ifPresent(signIn::endSession);
    }
}
