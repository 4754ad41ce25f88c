package org.greenline.incidents.cards;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.resources.rules.AgencyCodeList;
import org.jspecify.annotations.Nullable;

/** The first assignment for an event type. */
@RuleGuide(name = "Run card", purpose = "Says which units go first to an event type.", first = true)
public record RunCard(
        @Help("The event type that the card is for.") EventCode type,

        @Picks(AgencyCodeList.class)
        @Help("For a card that holds only in one agency's area. Leave it empty for the county's card.")
        @Nullable
        String agency,

        @Help("A type whose card goes too, before the units listed here.") @Nullable
        EventCode basedOn,

        @Help("The units that go, a line for each kind.") List<Need> needs,

        @Help("How the units respond, where it is not as usual, such as “Code 2”.") @Nullable
        String response)
        implements Rule {

    public static final RuleKind<RunCard> KIND = new RuleKind<>("run-card", RunCard.class);

    /** What tells it from every other card. */
    public String name() {
        return type + (agency == null ? "" : " in the area of " + agency.toUpperCase(Locale.ROOT));
    }

    @Override
    public String describe() {
        String own = needs.stream().map(need -> need.inWords()).collect(joining(", "));
        String sent = basedOn == null
                ? (own.isEmpty() ? "no units" : own)
                : "the same as " + basedOn + (own.isEmpty() ? "" : ", plus " + own);
        return type + (agency == null ? "" : " in the area of " + agency) + " gets " + sent
                + (response == null ? "." : ", at " + response + ".");
    }
}
