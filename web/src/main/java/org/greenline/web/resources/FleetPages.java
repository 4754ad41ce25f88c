package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import org.greenline.kernel.Position;
import org.greenline.kernel.Roles;
import org.greenline.resources.places.Coordinates;
import org.jspecify.annotations.Nullable;

/** What the four registers' pages show alike. */
@Named
@ApplicationScoped
public class FleetPages {
    /** Only decides whether the forms are shown. The registers make their own check. */
    public boolean isEditable() {
        ExternalContext request = FacesContext.getCurrentInstance().getExternalContext();
        return request.isUserInRole(Roles.ADMIN) || request.isUserInRole(Roles.SUPERVISOR);
    }

    public String position(@Nullable Position position) {
        return Coordinates.typed(position);
    }
}
