package org.greenline.web.security;

import jakarta.faces.application.ViewHandler;
import jakarta.faces.application.ViewHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.primefaces.context.PrimeFacesContext;
import org.primefaces.util.Constants;

/** Writes the forgery token into every Faces form, so that no page can forget it. */
public class FormTokens extends ViewHandlerWrapper {

    public FormTokens(ViewHandler wrapped) {
        super(wrapped);
    }

    @Override
    public void writeState(FacesContext faces) throws IOException {
        HttpServletRequest request =
                (HttpServletRequest) faces.getExternalContext().getRequest();
        hidden(faces.getResponseWriter(), ForgeryCheck.FACES_FIELD, ForgeryCheck.tokenOf(request));
        // PrimeFaces needs its nonce back, and adds it by script too late for a form that is sent at once.
        hidden(
                faces.getResponseWriter(),
                Constants.RequestParams.NONCE_PARAM,
                PrimeFacesContext.getCspState(faces).getNonce());
        super.writeState(faces);
    }

    private static void hidden(ResponseWriter out, String name, String value) throws IOException {
        out.startElement("input", null);
        out.writeAttribute("type", "hidden", null);
        out.writeAttribute("name", name, null);
        out.writeAttribute("value", value, null);
        out.endElement("input");
    }
}
