package org.greenline.web.access;

import jakarta.enterprise.inject.Model;

/** A new password or token on its way to the screen. It lasts one request, so that no view state keeps it. */
@Model
public class ShownOnce {
    private String label = "";
    private String secret = "";

    void show(String label, String secret) {
        this.label = label;
        this.secret = secret;
    }

    public String getLabel() {
        return label;
    }

    public String getSecret() {
        return secret;
    }
}
