package org.greenline.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.greenline.access.Accounts;
import org.greenline.access.ApiTokens;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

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

    private String name = "";
    private String username = "";

    public void issue() {
        if (forms.attempt(() -> shownOnce.show("Token for " + username, tokens.issue(username, name)))) {
            name = "";
        }
    }

    public void revoke() {
        forms.attempt(() -> {
            long id = ButtonParameters.number("row");
            tokens.revoke(id);
            tokens.all().stream()
                    .filter(token -> token.id() == id)
                    .forEach(token -> forms.confirm("Revoked " + token.name() + "."));
        });
    }

    public SortedRows<ApiTokens.Entry> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(tokens::all)
                        .column("name", ApiTokens.Entry::name)
                        .column("username", ApiTokens.Entry::username)
                        .column("issued", ApiTokens.Entry::issuedAt)
                        .column("issuedBy", ApiTokens.Entry::issuedBy)
                        .column("used", ApiTokens.Entry::lastUsedAt));
    }

    public List<String> getUsernames() {
        return accounts.all().stream()
                .map(Identity::profile)
                .filter(Profile::enabled)
                .map(Profile::username)
                .toList();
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

    public void setUsername(@Nullable String username) {
        this.username = Objects.requireNonNullElse(username, "");
    }
}
