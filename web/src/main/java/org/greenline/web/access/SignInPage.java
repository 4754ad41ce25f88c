package org.greenline.web.access;

import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.greenline.access.Secrets;
import org.greenline.access.SignIn;
import org.greenline.access.SignInRefused;
import org.greenline.access.provider.IdentityProvider;
import org.greenline.access.provider.ProviderRefused;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.security.ConsoleCookie;
import org.greenline.web.security.Redirect;
import org.greenline.web.security.RequestClient;

/** Signs a person in and returns them to the page that they asked for. */
@Model
public class SignInPage {
    @Inject
    SignIn signIn;

    @Inject
    IdentityProvider provider;

    private String username = "";
    private String password = "";
    private String refusal = "";

    public void submit() {
        FacesContext faces = FacesContext.getCurrentInstance();
        HttpServletRequest request =
                (HttpServletRequest) faces.getExternalContext().getRequest();
        HttpServletResponse response =
                (HttpServletResponse) faces.getExternalContext().getResponse();
        if (username.isBlank() || password.isEmpty()) {
            refusal = "Enter your user name and password.";
            return;
        }
        String browser = ConsoleCookie.BROWSER.read(request).orElseGet(Secrets::token);
        try {
            String session = signIn.toConsole(RequestClient.attempt(request, username, password, browser));
            SignOut.leave(request, signIn);
            ConsoleCookie.SESSION.set(request, response, session);
            ConsoleCookie.BROWSER.set(request, response, browser);
            Redirect.to(request, response, request.getParameter("next"));
            faces.responseComplete();
        } catch (SignInRefused e) {
            refusal = String.valueOf(e.getMessage());
            if (e.reason() == SignInRefused.Reason.THROTTLED) {
                response.setStatus(429);
                response.setHeader("Retry-After", String.valueOf(e.secondsToWait()));
            }
        }
    }

    /** Empty when there is none. */
    public String getProvider() {
        return provider.name().orElse("");
    }

    public String getRefusal() {
        String byProvider = ButtonParameters.text("refused");
        return Stream.of(ProviderRefused.Reason.values())
                .filter(reason -> reason.name().equals(byProvider))
                .map(ProviderRefused.Reason::inWords)
                .findFirst()
                .orElse(refusal);
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return "";
    }

    public void setPassword(String password) {
        this.password = password;
    }
}
