package org.greenline.access.startup;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.greenline.access.Profile;
import org.greenline.access.Secrets;
import org.greenline.access.accounts.AccountStore;
import org.greenline.access.passwords.FailedAttempts;
import org.greenline.access.passwords.PasswordHashes;
import org.greenline.access.passwords.PasswordRules;
import org.greenline.access.sessions.SessionStore;
import org.greenline.kernel.CentreStarting;
import org.greenline.kernel.Roles;
import org.greenline.schema.access.Account;
import org.greenline.schema.access.PasswordOrigin;

/** Makes sure at each start that someone can sign in, and never with a password known in advance. */
@ApplicationScoped
class FirstAccounts {
    /** The launcher shows these lines to the operator and keeps them out of the log file. */
    private static final Logger OPERATOR = Logger.getLogger("greenline.operator");

    private static final Profile ADMIN = profile("admin", "Administrator", "", Roles.ADMIN);
    private static final List<Profile> SAMPLES = List.of(
            ADMIN,
            profile("chair", "Sample Chair", "DOAG Chairperson", Roles.APPROVER),
            profile("director", "Sample Director", "Executive Director", Roles.APPROVER),
            profile("supervisor", "Sample Supervisor", "", Roles.SUPERVISOR, Roles.DISPATCHER),
            profile("dispatcher", "Sample Dispatcher", "", Roles.DISPATCHER),
            new Profile("liaison", "Sample Liaison", List.of(Roles.LIAISON), "", "SCY", true));

    @Inject
    AccountStore accountStore;

    @Inject
    PasswordHashes hashes;

    @Inject
    SessionStore sessions;

    @Inject
    FailedAttempts failures;

    void prepare(@Observes @Priority(CentreStarting.ACCOUNTS) CentreStarting start) {
        Config config = ConfigProvider.getConfig();
        Account admin = accountStore.find(ADMIN.username()).orElseGet(() -> add(ADMIN, PasswordOrigin.START));
        if (config.getOptionalValue("greenline.recover.admin", Boolean.class).orElse(false)) {
            recover(admin);
        }
        if (start.demo()) {
            shareDemoPassword(config.getOptionalValue("greenline.demo.password", String.class));
            return;
        }
        if (admin.passwordOrigin() == PasswordOrigin.START && admin.enabled()) {
            issueOneTimePassword(admin);
        }
        List<String> samples = accountStore.all().stream()
                .filter(account -> account.enabled() && account.passwordOrigin() == PasswordOrigin.DEMO)
                .map(Account::username)
                .toList();
        if (!samples.isEmpty()) {
            OPERATOR.warning("These accounts still have the demo password: " + String.join(", ", samples));
        }
    }

    private void issueOneTimePassword(Account admin) {
        String password = Secrets.password();
        admin.replacePassword(hashes.hash(password), PasswordOrigin.START);
        sessions.endAll(admin);
        OPERATOR.info("Sign in as admin with the one-time password: " + password);
    }

    /** For the operator of a centre whose admins have all lost their passwords. */
    private void recover(Account admin) {
        admin.allowSignIn(true);
        admin.holdRoles(
                Stream.concat(admin.roles().stream(), Stream.of(Roles.ADMIN)).toList());
        admin.replacePassword("", PasswordOrigin.START);
        sessions.endAll(admin);
        failures.forgive(admin.username());
    }

    /** A password that a person chose or an admin handed over is left alone. */
    private void shareDemoPassword(Optional<String> configured) {
        List<Account> samples = SAMPLES.stream()
                .map(sample -> accountStore.find(sample.username()).orElseGet(() -> add(sample, PasswordOrigin.DEMO)))
                .filter(account -> account.passwordOrigin() == PasswordOrigin.DEMO
                        || account.passwordOrigin() == PasswordOrigin.START)
                .toList();
        if (samples.isEmpty()) {
            return;
        }
        String password = configured.orElseGet(Secrets::password);
        if (password.length() > PasswordRules.LONGEST) {
            throw new IllegalStateException(
                    "GREENLINE_DEMO_PASSWORD has more than " + PasswordRules.LONGEST + " characters.");
        }
        String hash = hashes.hash(password);
        samples.forEach(account -> account.replacePassword(hash, PasswordOrigin.DEMO));
        OPERATOR.info("Sign in as one of: "
                + String.join(", ", samples.stream().map(Account::username).toList()));
        OPERATOR.info(
                configured.isPresent() ? "Their password is in GREENLINE_DEMO_PASSWORD." : "Password: " + password);
    }

    private Account add(Profile profile, PasswordOrigin origin) {
        Account account = accountStore.add(profile);
        account.replacePassword("", origin);
        return account;
    }

    private static Profile profile(String username, String name, String title, String... roles) {
        return new Profile(username, name, List.of(roles), title, "", true);
    }
}
