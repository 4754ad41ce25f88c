package org.greenline.escalation.rules;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.greenline.escalation.Ask;
import org.greenline.escalation.orders.RequestContext;
import org.greenline.escalation.orders.RequestRules;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.WorkedExample;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCard;
import org.greenline.incidents.cards.RunCards;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/** A request on an incident at its first alarm, and the units that the county's rules must ask for. */
@RuleGuide(
        name = "Example request",
        purpose = "Gives a request and the units that must go. Every draft is tested against it.",
        beside = {
            RunCard.class,
            Alarms.class,
            AlarmExtra.class,
            StrikeTeam.class,
            TaskForce.class,
            AssignmentName.class,
            RequestWay.class
        })
public record RequestExample(
        @Help("The incident's event type.") EventCode type,

        @Help("In a dispatcher's words, such as “second alarm”. Leave it empty for the first assignment.") @Nullable
        String request,

        @Help("The units that must be asked for.") List<Need> goes)
        implements WorkedExample {

    public static final RuleKind<RequestExample> KIND = new RuleKind<>("request-example", RequestExample.class);

    @Override
    public String question() {
        return request == null ? "The first assignment for " + type : "The request “" + request + "” on " + type;
    }

    @Override
    public String expected() {
        return inWords(goes);
    }

    @Override
    public String answerBy(Manual manual) {
        if (request == null) {
            return RunCards.of(manual)
                    .firstAssignment(type, null)
                    .map(card -> inWords(card.needs()))
                    .orElse("no run card");
        }
        RequestContext at =
                new RequestContext(type, 1, null, List.of(), "the scene", Instant.EPOCH.atZone(ZoneOffset.UTC));
        try {
            return inWords(RequestRules.of(manual)
                    .order(new Ask.Resources(request), at)
                    .needs());
        } catch (Refusal refusal) {
            return "a refusal (" + refusal.getMessage() + ")";
        }
    }

    /** Neither the order of the lines nor a preferred type changes what is asked for. */
    private static String inWords(List<Need> needs) {
        List<Need> plain = needs.stream()
                .map(it -> new Need(it.count(), it.kind(), null, it.requiredType(), it.care()))
                .toList();
        return needs.isEmpty()
                ? "no units"
                : Need.inWords(Need.less(plain, List.of()).stream()
                        .sorted(comparing(Need::kind).thenComparing(it -> it.inWords()))
                        .toList());
    }
}
