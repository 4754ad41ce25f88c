package org.greenline.web.access;

import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.greenline.access.SignIn;
import org.greenline.kernel.BadInput;
import org.greenline.web.console.Forms;
import org.greenline.web.security.ConsoleCookie;
import org.greenline.web.security.Redirect;
import org.greenline.web.security.RequestClient;

/** Changes the password of whoever is signed in. */
@Model
public class PasswordPage {
    @Inject
    SignIn signIn;

    @Inject
    SignedIn signedIn;

    @Inject
    Forms forms;

    private String current = "";
    private String chosen = "";
    private String repeated = "";

    public void submit() {
        FacesContext faces = FacesContext.getCurrentInstance();
        HttpServletRequest request =
                (HttpServletRequest) faces.getExternalContext().getRequest();
        HttpServletResponse response =
                (HttpServletResponse) faces.getExternalContext().getResponse();
        if (!forms.attempt(() -> ConsoleCookie.SESSION.set(request, response, change(request)))) {
            return;
        }
        if (signedIn.isOnOneTimePassword()) {
            Redirect.to(request, response, request.getParameter("next"));
            faces.responseComplete();
        } else {
            forms.confirm("Your password is changed, and you are signed out everywhere else.");
        }
    }

    private String change(HttpServletRequest request) {
        if (!chosen.equals(repeated)) {
            throw new BadInput("repeatedPassword", "The two new passwords differ.");
        }
        String browser = ConsoleCookie.BROWSER.read(request).orElse("");
        return signIn.changePassword(RequestClient.attempt(request, signedIn.getUsername(), current, browser), chosen);
    }

    public String getCurrent() {
        return current;
    }

    public void setCurrent(String current) {
        this.current = current;
    }

    public String getChosen() {
        return chosen;
    }

    public void setChosen(String chosen) {
        this.chosen = chosen;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }
}
