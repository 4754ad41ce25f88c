package org.greenline.escalation.orders;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.escalation.rules.DiscreetCode;
import org.greenline.escalation.rules.LawEnforcement;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Designator;

/**
 * A request for law enforcement: what the centre is to do, and what may be said on the air.
 *
 * @param onAir what the other units are told
 */
public record LawCall(String wording, String readBack, Citation citation, String nature, String onAir) {

    /** A report's form gives no urgency. The occasion is the incident's type, or the report's own words. */
    public static LawCall reported(Designator unit, String occasion, Citation form) {
        String wording =
                "Law enforcement: " + unit + " reports that it is needed (" + occasion + "). Ask for the urgency.";
        return new LawCall(wording, "Read back to " + unit + ": law enforcement is being started.", form, "", "");
    }

    public static LawCall spoken(Manual manual, String urgency, String nature) {
        Cited<LawEnforcement> rule = manual.rules(LawEnforcement.KIND).stream()
                .findFirst()
                .orElseThrow(
                        () -> new Conflict("The manual has no clause on law enforcement. Call them, and add a note."));
        List<String> urgencies = rule.rule().urgencies();
        String level = urgencies.stream()
                .filter(it -> key(it).equals(key(urgency)) || key(it).equals("code" + key(urgency)))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("urgency", "Give the urgency: " + String.join(" or ", urgencies) + "."));
        String wording =
                "Law enforcement, " + level + ": " + TypedText.required("nature", "The nature", nature, 200) + ".";
        return new LawCall(wording, "Read back: " + wording, rule.citation(), nature, wording);
    }

    public static LawCall discreet(Manual manual, String words) {
        List<Cited<DiscreetCode>> codes = manual.rules(DiscreetCode.KIND);
        Cited<DiscreetCode> found = codes.stream()
                .filter(it -> key(it.rule().words()).equals(key(words)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "code",
                        "The codes are: "
                                + codes.stream().map(it -> it.rule().words()).collect(joining("; ")) + "."));
        DiscreetCode code = found.rule();
        return new LawCall(
                "%s. Law enforcement, %s: %s. Do not say so on the air."
                        .formatted(code.words(), code.urgency(), code.nature()),
                "Read back only: Copy, " + code.words() + ".",
                found.citation(),
                code.nature(),
                code.words() + ". Say only the code.");
    }

    private static String key(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
