package org.greenline.access.passwords;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.greenline.access.Attempt;
import org.greenline.access.SignInRefused;
import org.greenline.access.accounts.AccountStore;
import org.greenline.access.passwords.SignInThrottle.Source;
import org.greenline.schema.access.Account;

/** The one place where a password is tried. It runs outside any transaction, so a failure is counted for good. */
@ApplicationScoped
@Transactional(Transactional.TxType.NOT_SUPPORTED)
public class PasswordCheck {
    private static final Logger LOG = Logger.getLogger(PasswordCheck.class.getName());

    /** Attempts on one name take turns, or a burst of guesses would all pass the throttle before one was counted. */
    private final List<Object> turns = Stream.generate(Object::new).limit(8).toList();

    @Inject
    AccountStore accounts;

    @Inject
    PasswordHashes hashes;

    @Inject
    FailedAttempts failures;

    /** Returns the account as it stood when its password matched. */
    public Account verify(Attempt attempt) {
        Source source = failures.sourceOf(attempt);
        refuseIfThrottled(source);
        synchronized (turns.get(Math.floorMod(source.name().hashCode(), turns.size()))) {
            refuseIfThrottled(source);
            Optional<Account> account = accounts.find(attempt.username()).filter(Account::enabled);
            String hash = account.map(Account::passwordHash).orElse("");
            if (!hashes.matches(attempt.password(), hash)) {
                failures.note(source);
                LOG.info(() -> "Failed sign-in from %s as %s"
                        .formatted(
                                attempt.address(),
                                account.map(Account::username).orElse("an unknown or disabled account")));
                throw SignInRefused.wrong();
            }
            failures.forgive(source);
            return account.orElseThrow();
        }
    }

    private void refuseIfThrottled(Source source) {
        Duration wait = failures.waitFor(source);
        if (!wait.isZero()) {
            throw SignInRefused.throttled(wait);
        }
    }
}
