package org.greenline.web.guidelines;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreTime;
import org.greenline.kernel.NotFound;
import org.greenline.kernel.Refusal;
import org.greenline.kernel.TypedText;
import org.greenline.web.console.ButtonParameters;

/** What the address of the present page asks for. A link that leads nowhere gets the reason and a 4xx, in the page. */
@ApplicationScoped
public class PageParameters {
    private static final int LONGEST = 200;

    @Inject
    Clock clock;

    public void follow(Runnable load) {
        try {
            load.run();
        } catch (Refusal e) {
            FacesContext faces = FacesContext.getCurrentInstance();
            faces.getExternalContext()
                    .setResponseStatus(e instanceof NotFound ? 404 : e instanceof BadInput ? 422 : 409);
            faces.addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, e.getMessage(), e.getMessage()));
        }
    }

    /** Empty when the parameter is absent. */
    public String text(String name) {
        return TypedText.line(name, "\"" + name + "\" in the address", ButtonParameters.text(name), LONGEST);
    }

    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    public int number(String name) {
        try {
            return Integer.parseInt(text(name));
        } catch (NumberFormatException e) {
            throw new BadInput(name, "\"" + name + "\" in the address must be a whole number.");
        }
    }

    /** Now, unless another time is asked for. */
    public Instant asOf() {
        return has("asOf") ? CentreTime.moment("asOf", text("asOf"), clock.getZone()) : clock.instant();
    }
}
