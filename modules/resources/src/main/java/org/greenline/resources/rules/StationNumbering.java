package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** An agency that numbers its apparatus after the station, behind one of these words. */
public record StationNumbering(String agency, int firstStation, int lastStation, List<String> words) implements Rule {
    public static final RuleKind<StationNumbering> KIND = new RuleKind<>("station-numbering", StationNumbering.class);

    @Override
    public String describe() {
        return "%s numbers apparatus after stations %d to %d, behind the word %s."
                .formatted(agency, firstStation, lastStation, String.join(", ", words));
    }
}
