package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** A chief whom the agencies of one zone share goes by one of these words and the number of the zone. */
public record ZoneChief(List<String> words, int firstZone, int lastZone) implements Rule {
    public static final RuleKind<ZoneChief> KIND = new RuleKind<>("zone-chief", ZoneChief.class);

    @Override
    public String describe() {
        return "%s and a zone from %d to %d: the chief whom that zone’s agencies share."
                .formatted(String.join(" or ", words), firstZone, lastZone);
    }
}
