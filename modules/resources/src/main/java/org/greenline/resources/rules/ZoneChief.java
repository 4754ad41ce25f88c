package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** A chief whom the agencies of one zone share goes by one of these words and the number of the zone. */
@RuleGuide(name = "Zone chief", purpose = "Lets a chief whom a zone's agencies share go by the zone's number.")
public record ZoneChief(
        @Picks(UnitWordList.class) @Help("The words that go before the zone's number.")
        List<String> words,

        @Help("The lowest zone number.") int firstZone,

        @Help("The highest zone number.") int lastZone)
        implements Rule {
    public static final RuleKind<ZoneChief> KIND = new RuleKind<>("zone-chief", ZoneChief.class);

    @Override
    public String describe() {
        return "%s and a zone from %d to %d means the chief whom that zone’s agencies share."
                .formatted(String.join(" or ", words), firstZone, lastZone);
    }
}
