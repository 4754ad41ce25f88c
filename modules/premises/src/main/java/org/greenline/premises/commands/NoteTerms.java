package org.greenline.premises.commands;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.regex.Pattern;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.CentreTime;
import org.greenline.kernel.TypedText;
import org.greenline.schema.premises.PremiseNoteKind;
import org.jspecify.annotations.Nullable;

/**
 * What a new premise note says, and for how long.
 *
 * @param until a date, which is its last day, or an instant; blank for a year
 */
public record NoteTerms(
        PremiseNoteKind kind,
        @Nullable String text,
        @Nullable String until) {
    private static final int LIMIT = 300;

    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:code|\\b(?:cod|combo|combination|pin|keypad|lock ?box|knox|gate))(?: is| number)?[ :=#*-]*\\d(?:-?\\d){2,}+(?! ?(?:ft|feet|y|gal))|\\d{3,}[#*]");

    String checkedText() {
        String words = TypedText.required("text", "The note", text, LIMIT);
        if (kind == PremiseNoteKind.HAZARD && CODE.matcher(words).find()) {
            throw new BadInput(
                    "text", "A hazard is paged and logged, so it may not hold a code. Put the code in an access note.");
        }
        return words;
    }

    Instant expiry(ZonedDateTime now) {
        String given = until == null || until.isBlank()
                ? now.toLocalDate().plusYears(1).toString()
                : until;
        if (!given.strip().matches("\\d{4,}-.*")) {
            throw new BadInput(
                    "until",
                    "The last day must be a date such as " + now.toLocalDate().plusMonths(1) + ".");
        }
        Instant expiry = CentreTime.moment("until", given, now.getZone());
        if (!expiry.isAfter(now.toInstant())) {
            throw new BadInput("until", "The note would have expired already. Give a last day from today on.");
        }
        return expiry;
    }
}
