package org.greenline.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.greenline.access.passwords.PasswordCheck;
import org.greenline.kernel.BadInput;
import org.greenline.schema.access.Account;

/** Has someone who is signed in give their password again, as a signature. Wrong ones count as failed sign-ins. */
@ApplicationScoped
public class SignerCheck {
    @Inject
    PasswordCheck check;

    @Inject
    Caller caller;

    /** Someone who has just proved who they are, and the office that they hold. */
    public record Signer(String username, String title) {}

    /** The password is always tried on the caller's own account, whatever name the attempt bears. */
    public Signer confirm(Attempt attempt) {
        try {
            Account account =
                    check.verify(new Attempt(caller.name(), attempt.password(), attempt.address(), attempt.browser()));
            return new Signer(account.username(), account.title());
        } catch (SignInRefused e) {
            throw new BadInput(
                    "password",
                    e.reason() == SignInRefused.Reason.WRONG
                            ? "That is not your password."
                            : String.valueOf(e.getMessage()));
        }
    }
}
