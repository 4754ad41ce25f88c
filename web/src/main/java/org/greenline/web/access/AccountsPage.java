package org.greenline.web.access;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.access.Accounts;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.kernel.Roles;
import org.greenline.web.console.Forms;

/** The list of accounts, beside a form for one of them. */
@Named
@ViewScoped
public class AccountsPage implements Serializable {
    @Inject
    Accounts accounts;

    @Inject
    Forms forms;

    @Inject
    ShownOnce shownOnce;

    private List<Identity> all = List.of();
    private AccountForm form = new AccountForm();

    public void load() {
        all = accounts.all();
    }

    public void edit(Profile profile) {
        form = new AccountForm(profile);
    }

    public void startAfresh() {
        form = new AccountForm();
    }

    public void save() {
        if (forms.attempt(form.isFresh() ? this::open : this::amend)) {
            startAfresh();
            load();
        }
    }

    public void resetPassword() {
        if (forms.attempt(() -> handOverPassword(form.getUsername()))) {
            startAfresh();
            load();
        }
    }

    private void open() {
        handOverPassword(accounts.open(form.toProfile()).username());
    }

    private void amend() {
        forms.confirm("Saved " + accounts.amend(form.toProfile()).username() + ".");
    }

    private void handOverPassword(String username) {
        shownOnce.show("One-time password for " + username, accounts.resetPassword(username));
    }

    public List<Identity> getAll() {
        return all;
    }

    public AccountForm getForm() {
        return form;
    }

    public List<String> getRoles() {
        return Roles.ALL;
    }
}
