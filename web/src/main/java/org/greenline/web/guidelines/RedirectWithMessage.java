package org.greenline.web.guidelines;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;

/** Outcomes that lead to another page and carry a confirmation there. */
public final class RedirectWithMessage {

    private RedirectWithMessage() {}

    public static String toDraft(long id, String confirmation) {
        return to("draft", confirmation) + "&id=" + id;
    }

    public static String to(String page, String confirmation) {
        FacesContext faces = FacesContext.getCurrentInstance();
        faces.addMessage(null, new FacesMessage(confirmation));
        faces.getExternalContext().getFlash().setKeepMessages(true);
        return "/guidelines/" + page + ".xhtml?faces-redirect=true";
    }
}
