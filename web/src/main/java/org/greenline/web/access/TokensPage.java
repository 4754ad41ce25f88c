package org.greenline.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.access.Accounts;
import org.greenline.access.ApiTokens;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.web.console.Forms;

/** The list of API tokens, beside a form that issues one. */
@Named
@ViewScoped
public class TokensPage implements Serializable {
    @Inject
    ApiTokens tokens;

    @Inject
    Accounts accounts;

    @Inject
    Forms forms;

    @Inject
    ShownOnce shownOnce;

    private List<ApiTokens.Entry> all = List.of();
    private List<String> usernames = List.of();
    private String name = "";
    private String username = "";

    public void load() {
        all = tokens.all();
        usernames = accounts.all().stream()
                .map(Identity::profile)
                .filter(Profile::enabled)
                .map(Profile::username)
                .toList();
    }

    public void issue() {
        if (forms.attempt(() -> shownOnce.show("Token for " + username, tokens.issue(username, name)))) {
            name = "";
            load();
        }
    }

    public void revoke(ApiTokens.Entry token) {
        forms.attempt(() -> tokens.revoke(token.id()), "Revoked " + token.name() + ".");
        load();
    }

    public List<ApiTokens.Entry> getAll() {
        return all;
    }

    public List<String> getUsernames() {
        return usernames;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }
}
