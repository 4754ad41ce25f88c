package org.greenline.access.provider;

import jakarta.ejb.ApplicationException;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The provider did not identify someone, or identified someone who may not sign in. */
@ApplicationException
public final class ProviderRefused extends RuntimeException {

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(ProviderRefused.class.getName());

    /** Only these words are shown, since a reason travels in the sign-in page's address. */
    public enum Reason {
        UNREACHABLE("The sign-in service does not answer. Use your Greenline password if you have one."),
        NOT_CONFIRMED("The sign-in service did not confirm who you are. Try again."),
        NO_ROLE("You are in no group that may use Greenline. Ask an admin."),
        GROUPS_UNREAD("The sign-in service did not say which groups you are in. Try again, or ask an admin."),
        TOO_MANY_GROUPS("You are in too many groups for the sign-in service to list them. Ask an admin to have it"
                + " send app roles, or only the groups that are assigned to Greenline."),
        NAME_UNUSABLE("The sign-in service gave no user name that Greenline can use. Try again, or ask an admin."),
        NAME_TAKEN("Another Greenline account has your user name. Sign in with its password, or ask an admin."),
        DISABLED("Your Greenline account is disabled. Ask an admin.");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        public String inWords() {
            return words;
        }
    }

    private final Reason reason;

    public ProviderRefused(Reason reason) {
        super(reason.inWords(), null, false, false);
        this.reason = reason;
    }

    /** The detail is for the operator, and goes only to the server's log. */
    public static ProviderRefused logged(Reason reason, @Nullable String detail) {
        LOG.warning(() -> "A sign-in through the provider failed: " + detail);
        return new ProviderRefused(reason);
    }

    public Reason reason() {
        return reason;
    }
}
