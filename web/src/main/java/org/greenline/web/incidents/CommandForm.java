package org.greenline.web.incidents;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.greenline.incidents.commands.CommandLine;
import org.greenline.kernel.Refusal;
import org.primefaces.PrimeFaces;

/** The command line at the top of every page. Its answer, good or bad, stands right beside it. */
@Named
@RequestScoped
public class CommandForm {

    private static final String FIELD = "commandLine:command";

    @Inject
    CommandLine commandLine;

    public void run() {
        FacesContext faces = FacesContext.getCurrentInstance();
        try {
            CommandLine.Outcome outcome = commandLine.run(Parameters.text("line"));
            faces.addMessage(FIELD, new FacesMessage(outcome.confirmation()));
            if (outcome.next() != null) {
                PrimeFaces.current().ajax().addCallbackParam("next", outcome.next());
            }
            if (outcome.show() != null) {
                PrimeFaces.current().ajax().addCallbackParam("incident", outcome.show());
            }
        } catch (Refusal e) {
            faces.addMessage(FIELD, new FacesMessage(FacesMessage.SEVERITY_ERROR, e.getMessage(), e.getMessage()));
            faces.validationFailed();
        }
    }
}
