package org.greenline.schema.allcall;

import jakarta.persistence.Embeddable;

/**
 * Where an all-call's units report. All but the site may be empty.
 *
 * @param assistant the trainee manager or fire officer
 */
@Embeddable
public record StagingArea(String site, String address, String manager, String assistant) {
    public String place() {
        return site + " Staging" + (address.isEmpty() ? "" : ", " + address);
    }

    /** As it is said on the air. */
    public String staff() {
        return "Staging area manager: " + (manager.isEmpty() ? "to be named" : manager)
                + (assistant.isEmpty() ? "." : ", with " + assistant + ".");
    }
}
