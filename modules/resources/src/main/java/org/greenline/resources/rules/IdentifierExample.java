package org.greenline.resources.rules;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.jspecify.annotations.Nullable;

/** An identifier as it is typed or spoken, and what it must mean. What the example leaves out is not checked. */
@RuleGuide(
        name = "Example identifier",
        purpose = "Gives an identifier and what it must mean. Every draft is tested against it.",
        beside = {
            UnitWord.class,
            AgencyNumber.class,
            ResourceRange.class,
            AmbulanceBlock.class,
            AmbulanceNumbering.class,
            NumberSeries.class,
            CountyNumbering.class,
            GenericNumber.class,
            NamedVessel.class,
            StatewideNumbering.class,
            StationNumbering.class,
            StationSeries.class,
            StaffNumbering.class,
            CrewPosition.class,
            ZoneChief.class,
            RadioTitle.class
        })
public record IdentifierExample(
        @Help("As someone might type or say it.") String identifier,

        @Caption("Written as")
        @Help("How the board must write it. Leave it empty if the identifier must be refused.")
        @Nullable
        String written,

        @Picks(AgencyCodeList.class) @Help("Whose it must be. Left empty, this is not tested.") @Nullable
        String agency,

        @Caption("Kind of unit")
        @Picks(UnitKindList.class)
        @Help("What it must be. Left empty, this is not tested.")
        @Nullable
        String unitKind)
        implements WorkedExample {

    public static final RuleKind<IdentifierExample> KIND =
            new RuleKind<>("identifier-example", IdentifierExample.class);

    private static final String REFUSED = "no valid identifier";

    @Override
    public String question() {
        return "The identifier “" + identifier + "”";
    }

    @Override
    public String expected() {
        return written == null ? REFUSED : inWords(written, agency, unitKind);
    }

    @Override
    public String answerBy(Manual manual) {
        if (!(IdentifierDecoder.of(manual).decode(identifier) instanceof Identifier meant)) {
            return REFUSED;
        }
        Identifier.Owner owner = meant.owner();
        List<String> kinds = meant.unit() == null ? List.of() : meant.unit().kinds();
        return inWords(
                meant.written(),
                agency == null ? null : owner == null ? "no agency" : owner.code(),
                unitKind == null || kinds.contains(unitKind) ? unitKind : meant.kind());
    }

    private static String inWords(String written, @Nullable String agency, @Nullable String kind) {
        return written
                + (kind == null ? "" : ", " + kind.toLowerCase(Locale.ROOT).replace('_', ' '))
                + (agency == null ? "" : ", of " + agency);
    }
}
