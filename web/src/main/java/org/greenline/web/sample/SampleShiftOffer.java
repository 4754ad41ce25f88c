package org.greenline.web.sample;

import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.greenline.kernel.Roles;
import org.greenline.sample.SampleShiftDesk;
import org.greenline.web.access.SignedIn;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** The button that starts a sample shift. */
@Model
public class SampleShiftOffer {
    @Inject
    SampleShiftDesk desk;

    @Inject
    SignedIn signedIn;

    @Inject
    Forms forms;

    public boolean isMade() {
        return desk.inDemo() && (seesTheBoard() || signedIn.has(Roles.APPROVER));
    }

    public boolean isRunning() {
        return desk.running();
    }

    /** Leads to where the caller can see the shift, or stays on the page with a refusal. */
    public @Nullable String start() {
        if (!forms.attempt(() -> forms.confirm(desk.start()))) {
            return null;
        }
        FacesContext.getCurrentInstance().getExternalContext().getFlash().setKeepMessages(true);
        return (seesTheBoard() ? "/incidents/board" : "/guidelines/drafts") + ".xhtml?faces-redirect=true";
    }

    private boolean seesTheBoard() {
        return Stream.of(Roles.ADMIN, Roles.SUPERVISOR, Roles.DISPATCHER).anyMatch(signedIn::has);
    }
}
