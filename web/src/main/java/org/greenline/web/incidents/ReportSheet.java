package org.greenline.web.incidents;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import org.greenline.incidents.ReportDesk;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Refusal;
import org.primefaces.PrimeFaces;

/** The report on conditions. Its fields come from the manual, so they are read by their labels. */
@Named
@RequestScoped
public class ReportSheet {

    private static final String ITEM = "item ";

    @Inject
    ReportDesk desk;

    @Inject
    IncidentPage page;

    public void file() {
        Map<String, String> answers = new HashMap<>();
        FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .forEach((name, value) -> {
                    if (name.startsWith(ITEM)) {
                        answers.put(name.substring(ITEM.length()), value);
                    }
                });
        PrimeFaces.Ajax reply = PrimeFaces.current().ajax();
        try {
            ReportDesk.Filed filed = desk.file(Parameters.number("id"), Parameters.text("from"), answers);
            reply.addCallbackParam("wanted", filed.resourcesNeeded());
        } catch (Refusal e) {
            reply.addCallbackParam("refusal", e.getMessage());
            reply.addCallbackParam("field", e instanceof BadInput bad ? bad.field() : "");
        }
        page.load();
    }
}
