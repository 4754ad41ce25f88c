package org.greenline.web.viewstate;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import jakarta.faces.render.ResponseStateManager;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where Faces hands over a view's state and asks for it back. A stateless view is left to Faces, and costs nothing. */
final class StoredResponseState extends ResponseStateManager {
    private static final String TOKEN = StoredResponseState.class.getName() + ".token";

    private final ResponseStateManager standard;

    StoredResponseState(ResponseStateManager standard) {
        this.standard = standard;
    }

    static OpenViews views() {
        return CDI.current().select(OpenViews.class).get();
    }

    @Override
    public boolean isPostback(FacesContext faces) {
        return standard.isPostback(faces);
    }

    @Override
    public boolean isStateless(FacesContext faces, String viewId) {
        return standard.isStateless(faces, viewId);
    }

    /** Faces asks twice: before it builds the view, and after. */
    @Override
    public @Nullable Object getState(FacesContext faces, String viewId) {
        String token = faces.getExternalContext().getRequestParameterMap().get(VIEW_STATE_PARAM);
        if (token == null || isStateless(faces, viewId) || !(faces.getViewRoot() instanceof StoredViewRoot view)) {
            return standard.getState(faces, viewId);
        }
        return view.saved == null
                ? views().restore(view, token)
                : view.saved.contents().components();
    }

    /** Faces asks once for each form on the page. */
    @Override
    public String getViewState(FacesContext faces, Object state) {
        if (!(faces.getViewRoot() instanceof StoredViewRoot view) || view.isTransient()) {
            return standard.getViewState(faces, state);
        }
        if (!faces.getAttributes().containsKey(TOKEN)) {
            faces.getAttributes().put(TOKEN, views().save(view, state));
        }
        return String.valueOf(faces.getAttributes().get(TOKEN));
    }

    @Override
    public void writeState(FacesContext faces, Object state) throws IOException {
        if (faces.getViewRoot().isTransient()) {
            standard.writeState(faces, state);
            return;
        }
        ResponseWriter out = faces.getResponseWriter();
        out.startElement("input", null);
        out.writeAttribute("type", "hidden", null);
        out.writeAttribute("name", VIEW_STATE_PARAM, null);
        out.writeAttribute("value", getViewState(faces, state), null);
        out.writeAttribute("autocomplete", "off", null);
        out.endElement("input");
    }
}
