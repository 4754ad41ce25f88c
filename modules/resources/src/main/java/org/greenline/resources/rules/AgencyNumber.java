package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.jspecify.annotations.Nullable;

/**
 * A row of the county's agency table. An agency may have several.
 *
 * @param number what its units' numbers start with: two digits, sometimes after a letter
 * @param agency its OES MACS id, which is also its code in the fleet
 * @param noMacsId true where it has no such id, and the code is only the fleet's
 * @param station where the number belongs to one station
 */
public record AgencyNumber(
        String number,
        String agency,
        boolean noMacsId,
        String name,
        @Nullable Integer station) implements Rule {
    public static final RuleKind<AgencyNumber> KIND = new RuleKind<>("agency-number", AgencyNumber.class);

    public String nameWithStation() {
        return station == null ? name : name + ", station " + station;
    }

    @Override
    public String describe() {
        return "%s is %s (%s)."
                .formatted(number, nameWithStation(), noMacsId ? "no MACS id; " + agency + " in the fleet" : agency);
    }
}
