package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;

/** An agency that numbers its apparatus after the station, behind one of these words. */
@RuleGuide(
        name = "Numbering by station",
        purpose = "Says that an agency numbers its apparatus after its stations.",
        beside = StationSeries.class)
public record StationNumbering(
        @Picks(AgencyCodeList.class) @Help("The agency that numbers this way.")
        String agency,

        @Help("The lowest station number.") int firstStation,

        @Help("The highest station number.") int lastStation,

        @Picks(UnitWordList.class) @Help("The words that go before such a number.")
        List<String> words)
        implements Rule {
    public static final RuleKind<StationNumbering> KIND = new RuleKind<>("station-numbering", StationNumbering.class);

    @Override
    public String describe() {
        return "%s numbers apparatus after stations %d to %d, behind the word %s."
                .formatted(agency, firstStation, lastStation, String.join(", ", words));
    }
}
