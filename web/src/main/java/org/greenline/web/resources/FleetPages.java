package org.greenline.web.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.greenline.kernel.Position;
import org.greenline.kernel.Roles;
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
        return typed(position);
    }

    /** A position as it can be typed back in. Six places are about 10 cm. */
    static String typed(@Nullable Position position) {
        return position == null ? "" : degrees(position.lat()) + ", " + degrees(position.lon());
    }

    private static String degrees(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return rounded.setScale(Math.max(3, rounded.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
