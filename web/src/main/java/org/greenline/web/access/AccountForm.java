package org.greenline.web.access;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.access.Profile;
import org.jspecify.annotations.Nullable;

/** An account as it is being typed. */
public class AccountForm implements Serializable {
    private final boolean fresh;
    private String username = "";
    private String displayName = "";
    private String[] roles = {};
    private String title = "";
    private String agency = "";
    private boolean enabled = true;

    AccountForm() {
        fresh = true;
    }

    AccountForm(Profile profile) {
        fresh = false;
        username = profile.username();
        displayName = profile.displayName();
        roles = profile.roles().toArray(String[]::new);
        title = profile.title();
        agency = profile.agency();
        enabled = profile.enabled();
    }

    Profile toProfile() {
        return new Profile(username, displayName, List.of(roles), title, agency, enabled);
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getDisplayName() {
        return displayName;
    }

    public void setDisplayName(String displayName) {
        this.displayName = displayName;
    }

    public String[] getRoles() {
        return roles.clone();
    }

    public void setRoles(String[] roles) {
        this.roles = roles.clone();
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getAgency() {
        return agency;
    }

    public void setAgency(@Nullable String agency) {
        this.agency = Objects.requireNonNullElse(agency, "");
    }

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }
}
