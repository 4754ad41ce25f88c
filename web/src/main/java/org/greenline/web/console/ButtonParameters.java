package org.greenline.web.console;

import jakarta.faces.context.FacesContext;
import org.greenline.kernel.NotFound;

/**
 * What a pressed button stands for. Stateless pages send it with the request, since the row that the button was on may
 * have moved by the time the request arrives.
 */
public final class ButtonParameters {

    private ButtonParameters() {}

    public static String text(String name) {
        return FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestParameterMap()
                .getOrDefault(name, "");
    }

    public static long number(String name) {
        try {
            return Long.parseLong(text(name));
        } catch (NumberFormatException e) {
            throw new NotFound("The link names no " + name + ".");
        }
    }
}
