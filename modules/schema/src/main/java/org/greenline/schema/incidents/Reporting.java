package org.greenline.schema.incidents;

import jakarta.persistence.Embeddable;

/** Where a team was asked to report, on which channels and to whom. Each is empty when its request did not say. */
@Embeddable
public record Reporting(
        boolean formAtScene, String reportTo, String commandChannel, String tacticalChannel, String contact) {

    public static final Reporting AS_THE_INCIDENT = new Reporting(false, "", "", "", "");
}
