package org.greenline.resources.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitEntry;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;

/** The names that a unit is to have, checked against the manual and the rest of the fleet. */
public record UnitNames(Designator designator, List<String> aliases, String outsideReason) {
    private static final int LONGEST = 32;
    private static final int MOST_ALIASES = 10;

    public static UnitNames of(UnitEntry entry, String agency, Manual manual, CallSigns taken) {
        String typed = TypedText.required("designator", "The designator", entry.designator(), IdentifierTokens.LIMIT);
        // A bare county number gains the word that its range implies.
        String full = IdentifierDecoder.of(manual).decode(typed) instanceof Identifier known ? known.written() : typed;
        Designator designator = free("designator", full, entry, manual, taken);

        List<String> aliases = Arrays.stream(TypedText.line("aliases", "The list of aliases", entry.aliases(), 400)
                        .split("[,;]"))
                .filter(alias -> !alias.isBlank())
                .map(alias ->
                        free("aliases", alias.strip(), entry, manual, taken).text())
                .distinct()
                .toList();
        if (aliases.size() > MOST_ALIASES) {
            throw new BadInput("aliases", "A unit may have up to " + MOST_ALIASES + " aliases.");
        }

        String reason = TypedText.line("outsideReason", "The reason", entry.outsideReason(), 300);
        Optional<String> objection = new DeclaredUnit(designator, agency, entry.kind(), entry.type()).objection(manual);
        if (objection.isPresent() && reason.isEmpty()) {
            throw new BadInput(
                    "designator",
                    objection.get() + " Correct it, or give a reason to register it outside the numbering scheme.");
        }
        return new UnitNames(designator, aliases, objection.isPresent() ? reason : "");
    }

    private static Designator free(String field, String typed, UnitEntry entry, Manual manual, CallSigns taken) {
        String written = RadioWords.of(manual).write(typed);
        if (written.isEmpty() || written.length() > LONGEST) {
            throw new BadInput(
                    field,
                    "“%s” cannot be a unit’s name, which is up to %d letters and digits.".formatted(typed, LONGEST));
        }
        taken.holderOf(written)
                .filter(holder -> !Objects.equals(entry.id(), holder.unit()))
                .ifPresent(holder -> {
                    throw new BadInput(
                            field,
                            holder.designator().text().equals(written)
                                    ? "The fleet already has " + written + "."
                                    : "%s is an alias of %s.".formatted(written, holder.designator()));
                });
        return new Designator(written);
    }
}
