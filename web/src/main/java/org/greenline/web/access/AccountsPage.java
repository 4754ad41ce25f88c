package org.greenline.web.access;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.access.Accounts;
import org.greenline.access.Identity;
import org.greenline.access.Profile;
import org.greenline.kernel.Roles;
import org.greenline.resources.AgencyRegister;
import org.greenline.web.console.ButtonParameters;
import org.greenline.web.console.Forms;
import org.greenline.web.console.OpenRow;
import org.greenline.web.console.SortedRows;
import org.jspecify.annotations.Nullable;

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

    @Inject
    AgencyRegister agencyRegister;

    private @Nullable OpenRow<Profile> edited;
    private AccountForm form = new AccountForm();

    public void edit() {
        forms.attempt(() -> {
            edited = new OpenRow<>(accounts.forEditing(ButtonParameters.text("row")));
            form = new AccountForm(edited.entry());
        });
    }

    public void startAfresh() {
        edited = null;
        form = new AccountForm();
    }

    public void save() {
        OpenRow<Profile> row = edited;
        if (forms.attempt(row == null ? this::open : () -> amend(row))) {
            startAfresh();
        }
    }

    public void resetPassword() {
        if (forms.attempt(() -> handOverPassword(ButtonParameters.text("row")))) {
            startAfresh();
        }
    }

    private void open() {
        handOverPassword(accounts.open(form.toProfile()).username());
    }

    private void amend(OpenRow<Profile> row) {
        Profile typed = form.toProfile();
        row.save(typed, shown -> accounts.amend(shown, typed), merged -> form = new AccountForm(merged));
        forms.confirm("Saved " + typed.username() + ".");
    }

    private void handOverPassword(String username) {
        shownOnce.show("One-time password for " + username, accounts.resetPassword(username));
    }

    public SortedRows<Identity> getRows() {
        return SortedRows.forThisRequest(
                this,
                () -> new SortedRows<>(accounts::all)
                        .column("username", it -> it.profile().username())
                        .column("name", it -> it.profile().displayName())
                        .column("title", it -> it.profile().title())
                        .column("agency", it -> it.profile().agency())
                        .column("roles", it -> String.join(" ", it.profile().roles()))
                        .column("state", this::stateOf));
    }

    public String stateOf(Identity account) {
        return !account.profile().enabled()
                ? "Disabled"
                : account.mustChangePassword() ? "One-time password" : "Enabled";
    }

    /** Why a liaison is shown no agency's all-call requests; empty when all is well. */
    public String agencyFault(Profile profile) {
        if (profile.agency().isEmpty()) {
            return profile.roles().contains(Roles.LIAISON) ? "No agency" : "";
        }
        return isUnknown(profile.agency()) ? "Unknown agency" : "";
    }

    /** A stored code that names no agency is offered too, or opening the account would change it. */
    public List<SelectItem> getAgencies() {
        String stored = edited == null ? "" : edited.entry().agency();
        return Stream.concat(
                        Stream.of(stored)
                                .filter(code -> !code.isEmpty() && isUnknown(code))
                                .map(code -> new SelectItem(code, code + " · unknown agency")),
                        agencyRegister.all().stream()
                                .map(it -> new SelectItem(it.code(), it.code() + " · " + it.name())))
                .toList();
    }

    private boolean isUnknown(String code) {
        return agencyRegister.all().stream().noneMatch(it -> it.code().equals(code));
    }

    public AccountForm getForm() {
        return form;
    }

    public List<String> getRoles() {
        return Roles.ALL;
    }
}
