package org.greenline.web.viewstate;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;

/** Faces saves a view only when it renders it, which an action that redirects never does. */
public class RedirectListener implements PhaseListener {
    @Override
    public PhaseId getPhaseId() {
        return PhaseId.ANY_PHASE;
    }

    @Override
    public void afterPhase(PhaseEvent event) {
        FacesContext faces = event.getFacesContext();
        if (faces.getResponseComplete()
                && !event.getPhaseId().equals(PhaseId.RENDER_RESPONSE)
                && faces.getViewRoot() instanceof StoredViewRoot view
                && view.saved != null) {
            StoredResponseState.views().leave(view);
        }
    }
}
