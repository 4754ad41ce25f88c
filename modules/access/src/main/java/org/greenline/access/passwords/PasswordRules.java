package org.greenline.access.passwords;

import java.util.Locale;
import org.greenline.kernel.BadInput;

/** What a chosen password must be. Length counts; a mix of character kinds is not asked for. */
public final class PasswordRules {
    static final int SHORTEST = 12;
    public static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 5;
    private static final String FIELD = "newPassword";

    private PasswordRules() {}

    public static void check(String username, String current, String chosen) {
        if (chosen.codePointCount(0, chosen.length()) < SHORTEST) {
            throw new BadInput(FIELD, "Use at least " + SHORTEST + " characters. A few words will do.");
        }
        if (chosen.length() > LONGEST) {
            throw new BadInput(FIELD, "Use at most " + LONGEST + " characters.");
        }
        if (chosen.equals(current)) {
            throw new BadInput(FIELD, "The new password must differ from the current one.");
        }
        String own = chosen.toLowerCase(Locale.ROOT).replace(username, "").replace("password", "");
        if (own.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw new BadInput(FIELD, "That is too easy to guess. Avoid repeats, your user name and \"password\".");
        }
    }
}
