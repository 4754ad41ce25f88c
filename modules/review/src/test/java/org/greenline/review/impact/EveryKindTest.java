package org.greenline.review.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.review.impact.SamplePeriod.CATALOGUE;
import static org.greenline.review.impact.SamplePeriod.STARTER;
import static org.greenline.review.impact.SamplePeriod.call;
import static org.greenline.review.impact.SamplePeriod.replay;
import static org.greenline.review.impact.SamplePeriod.withAllCall;
import static org.greenline.review.impact.SamplePeriod.withRequests;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.escalation.Ask;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.checks.EventTypeChecks;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;
import org.greenline.kernel.EventCode;
import org.greenline.review.impact.Coverage.NotReplayed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A change to a rule of any kind shows in the replay, or the kind is named as not replayed. */
class EveryKindTest {
    private static final List<RecordedCall> PERIOD = List.of(
            call("house on fire", "STRUC"),
            call("no fire, just an odor of gas inside the house", "GAS-IN"),
            call("seven gallons of diesel spilled", "HAZMAT"),
            call("two gallons of diesel spilled", "HC"),
            call("2 gallons of diesel spilled", "HC"),
            call("veh fire", "VEHF"),
            call("the car is not on fire, driver has chest pain", "MED"),
            call("pt w sob", "MED"),
            call("smells like smoke in the area", "MED"),
            call("the couch caught", "STRUC"),
            call("smell of gas", Map.of("gas-place", "outside"), "GAS-OUT"),
            call("wires down, not arcing", "HC"),
            call("motorhome on fire, nobody lives in it", "VEHF"),
            call("car in the creek, nobody is trapped", "TC"),
            call("man in the creek, not swift water", "MED"),
            withRequests(
                    "STRUC",
                    new Ask.Alarm(2),
                    new Ask.StrikeTeamOf("C", Ask.TeamOrders.immediate(null, true)),
                    new Ask.TaskForceOf("Structure protection", Ask.TeamOrders.immediate(null, false)),
                    new Ask.TaskForceOf("2 type 3 engines, 1 medic", Ask.TeamOrders.immediate(null, false)),
                    new Ask.Resources("a BLS ambulance, a water tender and E7580")),
            withRequests("MED", new Ask.Upgrade("ALERT 2")),
            withAllCall(3, 5, 4));

    static Stream<String> claimed() {
        return Stream.of(ReplaySubject.values()).flatMap(it -> it.kinds().stream());
    }

    static Stream<String> unclaimed() {
        return Stream.concat(
                        CATALOGUE.kinds().stream()
                                .filter(kind -> !WorkedExample.class.isAssignableFrom(kind.type()))
                                .map(RuleKind::name),
                        Stream.of("added-later"))
                .filter(kind -> ReplaySubject.claiming(kind).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("claimed")
    void withoutTheRulesOfAClaimedKindSomeResultDiffers(String kind) {
        Impact impact = replay(STARTER, without(kind), PERIOD);

        assertThat(impact.causes().size() + impact.designators().size())
                .as(kind)
                .isPositive();
        assertThat(impact.coverage().refusedByBoth()).isZero();
    }

    @ParameterizedTest
    @MethodSource("unclaimed")
    void anyOtherKindIsNamedAsNotReplayed(String kind) {
        assertThat(coverageOfAdding(new RuleText(kind, "{}"), CATALOGUE).notReplayed())
                .extracting(NotReplayed::kind)
                .containsExactly(kind);
    }

    @Test
    void aWorkedExampleNeedsNoMention() {
        RuleText example =
                RuleText.of(CallExample.KIND, new CallExample("house on fire", new EventCode("STRUC"), null));

        assertThat(coverageOfAdding(example, new RuleCatalogue(List.of(new EventTypeChecks()))))
                .isEqualTo(new Coverage(false, List.of(), List.of(), 0));
    }

    private static Coverage coverageOfAdding(RuleText rule, RuleCatalogue catalogue) {
        Manual empty = new Manual(List.of());
        Manual drafted = empty.with(STARTER.editions()
                .get(0)
                .with(List.of(new ClauseText("NEW", "1", 0, "Sample", "", "", List.of(rule)))));
        return Coverage.of(new ChangedClauses(empty, drafted, catalogue), Map.of(), 0);
    }

    private static Manual without(String kind) {
        return new Manual(STARTER.editions().stream()
                .map(edition -> edition.with(edition.clauses().stream()
                        .map(it -> new ClauseText(
                                it.key(),
                                it.number(),
                                it.depth(),
                                it.heading(),
                                it.text(),
                                it.note(),
                                it.rules().stream()
                                        .filter(rule -> !rule.kind().equals(kind))
                                        .toList()))
                        .toList()))
                .toList());
    }
}
