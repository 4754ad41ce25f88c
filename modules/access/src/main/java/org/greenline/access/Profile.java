package org.greenline.access;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Roles;
import org.greenline.kernel.TypedText;
import org.greenline.schema.access.Account;

/**
 * The details of an account that an admin can edit.
 *
 * @param title the office held, under which an approver signs; may be empty
 * @param agency the code of the agency that a liaison speaks for; may be empty
 */
public record Profile(
        String username, String displayName, List<String> roles, String title, String agency, boolean enabled)
        implements Serializable {
    /** Entra ID's limit: 64 characters, the at sign, and 48 more. */
    private static final int LONGEST_USERNAME = 113;

    /** Entra ID's characters, and the plus sign, since a guest can be named by an e-mail address. */
    private static final Pattern USERNAME_CHARACTERS =
            Pattern.compile("[a-z0-9._@'!#^~+-]{2," + LONGEST_USERNAME + "}");

    private static final Pattern USERNAME_FORM = Pattern.compile("[a-z0-9].*|[^@]+@[a-z0-9].*");

    /** What the logs and the container call a caller who is no one. */
    private static final List<String> RESERVED = List.of("system", "anonymous");

    public static Profile of(Account account) {
        return new Profile(
                account.username(),
                account.displayName(),
                Roles.ALL.stream().filter(account.roles()::contains).toList(),
                account.title(),
                account.agencyCode(),
                account.enabled());
    }

    public static String fold(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean couldBeUsername(String folded) {
        return USERNAME_CHARACTERS.matcher(folded).matches()
                && USERNAME_FORM.matcher(folded).matches();
    }

    /** This profile as it is stored, or a refusal that names the field at fault. */
    public Profile checked() {
        String name = fold(username);
        if (!couldBeUsername(name)) {
            throw new BadInput(
                    "username",
                    "A user name has 2 to " + LONGEST_USERNAME + " letters, digits or . _ @ - ' ! # ^ ~ + and starts"
                            + " with a letter or digit, unless it has the form name@domain.");
        }
        if (RESERVED.contains(name)) {
            throw new BadInput("username", "The user name " + name + " is reserved.");
        }
        String shown = TypedText.required("displayName", "Name", displayName, 80);
        List<String> held = roles.stream().map(Profile::fold).toList();
        if (held.isEmpty() || !Roles.ALL.containsAll(held)) {
            throw new BadInput("roles", "Choose one or more of " + String.join(", ", Roles.ALL) + ".");
        }
        String code = TypedText.line("agency", "Agency", agency, 16).toUpperCase(Locale.ROOT);
        if (!code.isEmpty() && !held.contains(Roles.LIAISON)) {
            throw new BadInput("agency", "Only a liaison's account can have an agency.");
        }
        return new Profile(
                name,
                shown,
                Roles.ALL.stream().filter(held::contains).toList(),
                TypedText.line("title", "Title", title, 80),
                TypedText.line("agency", "Agency", code, 16),
                enabled);
    }

    boolean administers() {
        return enabled && roles.contains(Roles.ADMIN);
    }

    public void applyTo(Account account) {
        account.describe(displayName, title, agency);
        account.holdRoles(roles);
        account.allowSignIn(enabled);
    }
}
