package org.greenline.review.newtype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.allcall.rules.AllCallRuleKinds;
import org.greenline.escalation.rules.EscalationRuleKinds;
import org.greenline.eventtypes.Advice;
import org.greenline.eventtypes.AdviceReplay;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.checks.EventTypeChecks;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.eventtypes.rules.GravityLevel;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.incidents.cards.FallbackCard;
import org.greenline.incidents.cards.checks.RunCardCheck;
import org.greenline.incidents.cards.checks.RunCardChecks;
import org.greenline.incidents.rules.IncidentRuleKinds;
import org.greenline.incidents.tasks.ViolentScene;
import org.greenline.kernel.EventCode;
import org.greenline.review.neris.NerisRuleKinds;
import org.greenline.review.newtype.NewTypeTrial.Loss;
import org.junit.jupiter.api.Test;

class NewTypePlanTest {

    private static final Manual MANUAL = StarterManual.history().latest();
    private static final RuleCatalogue CATALOGUE = new RuleCatalogue(List.of(
            new EventTypeRuleKinds(),
            new EventTypeChecks(),
            new IncidentRuleKinds(),
            new EscalationRuleKinds(),
            new AllCallRuleKinds(),
            new NerisRuleKinds()));
    private static final EventCode EV = new EventCode("VEHF-EV");
    private static final String HOUSE_FIRE = "house on fire, tesla in the driveway";

    @Test
    void aSpecialCaseLeadsOnlyWhereItsParentDid() {
        NewTypePlan plan = plan("VEHF", List.of());
        Advisor advisor = Advisor.of(drafted(plan));

        assertThat(plan.trial(List.of(), CATALOGUE).holds()).isTrue();
        assertThat(plan.trial(List.of(), CATALOGUE).taken())
                .extracting(Loss::type)
                .contains("VEHF")
                .doesNotContain("STRUC", "TC");
        assertThat(Stream.of(
                                "electric car burning on the freeway",
                                HOUSE_FIRE,
                                "tesla crashed into a pole",
                                "car on fire")
                        .map(call -> advisor.first(call, false).orElseThrow().text()))
                .containsExactly("VEHF-EV", "STRUC", "TC-EX", "VEHF");
    }

    @Test
    void theTypesOwnNameIsOneOfItsCallersWords() {
        Advisor advisor = Advisor.of(drafted(plan("VEHF", List.of())));

        assertThat(advisor.first("electric vehicle fire at the charger", false)).contains(EV);
        assertThat(advisor.first("vehicle fire at the charger", false)).contains(new EventCode("VEHF"));
    }

    @Test
    void bareWordsAreShownToTakeOtherCallsUntilTheTypeGivesWay() {
        List<NewTypePlan.PastCall> past =
                List.of(new NewTypePlan.PastCall("tesla rolled over, two cars involved", false));

        assertThat(plan("", List.of()).trial(past, CATALOGUE).taken())
                .anyMatch(loss -> loss.type().equals("TC")
                        && loss.calls().contains("two cars collided at the intersection, tesla"));
        assertThat(plan("", List.of("TC")).trial(past, CATALOGUE).taken())
                .extracting(Loss::type)
                .doesNotContain("TC");
    }

    @Test
    void theCheckQuotesTheHouseFireThatATypeOfWeightNinetyWouldTake() {
        Manual greedy = byHand(List.of());

        assertThat(Advisor.of(greedy).first(HOUSE_FIRE, false)).contains(EV);
        assertThat(new RunCardChecks().checkChange(MANUAL, greedy))
                .anyMatch(it -> it.message().contains("“house on fire, tesla” from STRUC"));
        assertThat(RunCardCheck.of(greedy))
                .anyMatch(it -> it.blocking() && it.message().startsWith("VEHF-EV has no run card"));
    }

    @Test
    void givingWayHoldsWhateverTheWeights() {
        Manual yielding = byHand(List.of(new EventCode("STRUC")));

        assertThat(Advisor.of(yielding).advise(HOUSE_FIRE, Map.of(), false).candidates())
                .extracting(it -> it.code().text())
                .startsWith("STRUC", "VEHF-EV");
        assertThat(AdviceReplay.call(HOUSE_FIRE, Map.of(), false)
                        .apply(yielding)
                        .orElseThrow()
                        .rule()
                        .text())
                .isEqualTo("STRUC");
    }

    @Test
    void aTypeWithNoCardFallsBackToTheNextAdvisedTypesCard() {
        Manual greedy = byHand(List.of());
        Advice advice = Advisor.of(greedy).advise(HOUSE_FIRE, Map.of(), false);
        EventCatalogue types = EventCatalogue.of(greedy);

        assertThat(FallbackCard.of(greedy, types.find("VEHF-EV").orElseThrow(), null, advice)
                        .orElseThrow()
                        .notice())
                .isEqualTo("VEHF-EV has no run card. The units are those of STRUC, the next advised type.");
        assertThat(FallbackCard.of(greedy, types.find("SER-SB").orElseThrow(), null, advice))
                .isEmpty();
    }

    @Test
    void aCodeInUseAndAnExampleWithoutTheWordsAreExplained() {
        NewType taken = new NewType("tcex", "Other", "", "tesla", "tesla on fire", "", List.of(), "VEHF", List.of());
        NewType unheard = new NewType("EV", "Other", "", "rivian", "tesla on fire", "", List.of(), "VEHF", List.of());

        assertThatThrownBy(() -> new NewTypePlan(taken, MANUAL)).hasMessageContaining("already means TC-EX");
        assertThat(new NewTypePlan(unheard, MANUAL)
                        .trial(List.of(), CATALOGUE)
                        .examples()
                        .get(0)
                        .problem())
                .contains("none of the callers' words");
    }

    @Test
    void aSpecialKindOfShootingStillHasUnitsStage() {
        EventCode special = new EventCode("GSW-CHILD");
        Edition requests = MANUAL.edition("18").orElseThrow();
        TypeLists lists = new TypeLists(new EventCode("GUNSHOT"), special, CATALOGUE);

        Manual drafted = MANUAL.with(
                requests.with(requests.clauses().stream().map(lists::extend).toList()));

        assertThat(ViolentScene.ofType(drafted, special)).isPresent();
    }

    @Test
    void aLesserTypeTakesNoHouseFireWhateverItsWeight() {
        assertThat(Advisor.of(byHand(List.of(), 1)).first(HOUSE_FIRE, false)).contains(new EventCode("STRUC"));
    }

    private static NewTypePlan plan(String caseOf, List<String> givesWayTo) {
        return new NewTypePlan(
                new NewType(
                        "vehf-ev",
                        "Electric vehicle fire",
                        "",
                        "tesla\nelectric car",
                        "tesla on fire on the freeway",
                        caseOf,
                        givesWayTo,
                        "VEHF",
                        List.of(new NewType.Units(1, "WATER_TENDER"))),
                MANUAL);
    }

    private static Manual drafted(NewTypePlan plan) {
        return with(plan.additions().get(0).clause());
    }

    /** As grave as a structure fire, so that its weight decides. */
    private static Manual byHand(List<EventCode> givesWayTo) {
        return byHand(givesWayTo, 2);
    }

    private static Manual byHand(List<EventCode> givesWayTo, int gravity) {
        return with(new ClauseText(
                "EV",
                "3.41",
                0,
                "EV",
                "",
                "",
                List.of(
                        RuleText.of(
                                TypeEntry.KIND,
                                new TypeEntry(
                                        EV,
                                        "Electric vehicle fire",
                                        List.of(),
                                        null,
                                        false,
                                        false,
                                        false,
                                        false,
                                        false,
                                        List.of())),
                        RuleText.of(GravityLevel.KIND, new GravityLevel(gravity, "a battery may burn", List.of(EV))),
                        RuleText.of(
                                Words.KIND, new Words("an electric vehicle", List.of(), List.of("tesla"), List.of())),
                        RuleText.of(
                                Criterion.KIND,
                                new Criterion(
                                        EV,
                                        90,
                                        List.of("an electric vehicle"),
                                        List.of(),
                                        List.of(),
                                        null,
                                        "An EV",
                                        givesWayTo)))));
    }

    private static Manual with(ClauseText clause) {
        Edition types = MANUAL.edition("G-3").orElseThrow();
        return MANUAL.with(
                types.with(new DraftClauses(types.clauses()).with(clause).clauses()));
    }
}
