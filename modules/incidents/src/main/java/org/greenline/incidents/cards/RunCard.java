package org.greenline.incidents.cards;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * The first assignment for an event type.
 *
 * @param agency whose area the card is for; without one, it is the county's card
 * @param basedOn a type whose card goes too, before the needs listed here
 * @param response how the units respond where it is not as usual, such as "Code 2"
 */
public record RunCard(
        EventCode type,
        @Nullable String agency,
        @Nullable EventCode basedOn,
        List<Need> needs,
        @Nullable String response)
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
