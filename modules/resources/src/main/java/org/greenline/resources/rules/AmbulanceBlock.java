package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * The numbers of one ambulance provider.
 *
 * @param agency the provider's code in the fleet
 * @param firstDigitIsZone whether the first digit names the fire zone
 */
public record AmbulanceBlock(String agency, String provider, int from, int to, boolean firstDigitIsZone)
        implements Rule {
    public static final RuleKind<AmbulanceBlock> KIND = new RuleKind<>("ambulance-block", AmbulanceBlock.class);

    public boolean covers(int number) {
        return from <= number && number <= to;
    }

    @Override
    public String describe() {
        return "Ambulances %d to %d belong to %s (%s); the first digit %s the fire zone."
                .formatted(from, to, provider, agency, firstDigitIsZone ? "is" : "is not");
    }
}
