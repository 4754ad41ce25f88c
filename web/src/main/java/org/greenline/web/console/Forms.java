package org.greenline.web.console;

import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/** Runs a form's command and shows a refusal beside the field that it names, or else at the top of the page. */
@ApplicationScoped
public class Forms {

    /** Returns whether the command went through. */
    public boolean attempt(Runnable command) {
        FacesContext faces = FacesContext.getCurrentInstance();
        try {
            command.run();
            return true;
        } catch (BadInput e) {
            refuse(faces, input(faces, e.field()), e.getMessage());
        } catch (Refusal e) {
            refuse(faces, null, e.getMessage());
        } catch (EJBAccessException e) {
            refuse(faces, null, "Your role may not do that.");
        }
        return false;
    }

    public boolean attempt(Runnable command, String confirmation) {
        boolean done = attempt(command);
        if (done) {
            confirm(confirmation);
        }
        return done;
    }

    public void confirm(String confirmation) {
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(confirmation));
    }

    private static void refuse(FacesContext faces, @Nullable UIInput input, @Nullable String message) {
        if (input != null) {
            input.setValid(false);
        }
        faces.addMessage(
                input == null ? null : input.getClientId(faces),
                new FacesMessage(FacesMessage.SEVERITY_ERROR, message, message));
        faces.validationFailed();
    }

    private static @Nullable UIInput input(FacesContext faces, String id) {
        UIComponent form = UIComponent.getCurrentComponent(faces);
        while (form != null && !(form instanceof UIForm)) {
            form = form.getParent();
        }
        return form == null ? null : inputWithin(form, id);
    }

    private static @Nullable UIInput inputWithin(UIComponent component, String id) {
        if (!component.isRendered()) {
            return null;
        }
        if (component instanceof UIInput input && id.equals(input.getId())) {
            return input;
        }
        for (UIComponent child : component.getChildren()) {
            UIInput found = inputWithin(child, id);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
