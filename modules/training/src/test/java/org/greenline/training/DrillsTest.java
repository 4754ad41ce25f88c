package org.greenline.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.Candidate;
import org.greenline.eventtypes.rules.Limit;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RequiredCare;
import org.greenline.incidents.cards.RunCard;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.training.PracticeRules.Marked;
import org.greenline.training.planning.DrillPlanner;
import org.greenline.training.planning.DrillSchedule;
import org.junit.jupiter.api.Test;

class DrillsTest {
    private static final Instant JANUARY = Instant.parse("2100-01-01T00:00:00Z");
    private static final Instant JUNE = Instant.parse("2100-06-01T00:00:00Z");
    private static final String SPILL = "about 7 gallons of diesel spilled in the parking lot";

    private final List<Edition> editions = new ArrayList<>(StarterManual.editions(ZoneOffset.UTC));
    private final List<Instant> changes = new ArrayList<>();

    @Test
    void anExampleWhoseTypeChangedIsAskedWithTheClauseThatChanged() {
        raiseTheSpillLimit();

        PracticeCall call = onlyDrill(JANUARY).calls().get(0);

        assertThat(onlyDrill(JANUARY).calls()).hasSize(1);
        assertThat(List.of(call.narrative(), call.formerly(), call.expected())).containsExactly(SPILL, "HAZMAT", "HC");
        assertThat(call.clauses()).extracting(Citation::key).containsExactly("HC");
    }

    @Test
    void aRevisionThatChangesNoAnswerOffersNoDrill() {
        revise("G-3", "HC", JANUARY, rules -> plus(rules, example("two gallons of oil spilled in the road", "HC")));
        revise(
                "RC",
                "BOATACC",
                JUNE,
                rules -> List.of(card(
                        "BOATACC",
                        null,
                        new Need(1, "AMBULANCE", null, null, RequiredCare.ADVANCED),
                        new Need(1, "BOAT", null),
                        new Need(1, "ENGINE", null))));

        assertThat(drills(JUNE)).isEmpty();
    }

    @Test
    void documentsThatTakeEffectTogetherGiveOneDrillOfAFewDifferentCalls() {
        raiseTheSpillLimit();
        revise("RC", "MED", JANUARY, rules -> List.of(card("MED", null, new Need(3, "AMBULANCE", null))));

        Drill drill = onlyDrill(JANUARY);

        assertThat(drill.editions()).extracting(Edition::document).containsExactlyInAnyOrder("G-3", "RC");
        assertThat(drill.calls()).hasSize(DrillPlanner.MOST_CALLS);
        assertThat(drill.calls())
                .extracting(PracticeCall::expected)
                .doesNotHaveDuplicates()
                .startsWith("HC");
        assertThat(drill.calls().subList(1, DrillPlanner.MOST_CALLS))
                .as("types whose cards are based on MED's")
                .allSatisfy(call ->
                        assertThat(call.clauses()).extracting(Citation::key).containsExactly("MED"));
    }

    @Test
    void anAgencysOwnCardIsAskedInItsArea() {
        revise("RC", "BOATACC", JANUARY, rules -> plus(rules, card("BOATACC", "SRS", new Need(2, "BOAT", null))));

        PracticeCall call = onlyDrill(JANUARY).calls().get(0);

        assertThat(call.location()).endsWith("in the area of SRS");
        assertThat(call.choices())
                .hasSize(4)
                .contains(call.before().whoGoes(), call.after().whoGoes());
    }

    @Test
    void anAnswerThatIsChangedAgainIsNoLongerTaughtFromThenOn() {
        revise("RC", "BOATACC", JANUARY, rules -> List.of(card("BOATACC", null, new Need(2, "BOAT", null))));
        revise("RC", "BOATACC", JUNE, rules -> List.of(card("BOATACC", null, new Need(3, "BOAT", null))));

        assertThat(drills(JANUARY.minusSeconds(1)))
                .extracting(drill -> drill.offered().isEmpty())
                .containsExactly(false, false);
        assertThat(drills(JUNE)).extracting(drill -> drill.offered().isEmpty()).containsExactly(false, true);
    }

    @Test
    void aTypeThatGainsACardIsComparedWithTheCardThatStoodIn() {
        revise("RC", "BOATACC", JANUARY, rules -> List.of());
        revise("RC", "BOATACC", JUNE, rules -> List.of(card("BOATACC", null, new Need(2, "BOAT", null))));

        PracticeCall call = drills(JUNE).get(0).calls().get(0);
        Manual starter = StarterManual.history().latest();
        Candidate next = Advisor.of(starter)
                .advise(call.narrative(), Map.of(), call.fireSeason())
                .candidates()
                .get(1);

        assertThat(call.before().whoGoes()).isEqualTo(CallAnswer.whoGoes(starter, next.code(), null));
    }

    @Test
    void enterAloneIsNoFirstAnswer() {
        raiseTheSpillLimit();
        PracticeCall call = onlyDrill(JANUARY).calls().get(0);
        PracticeRules rules = rules(call);

        assertThat(rules.assess(typed(call, ""), true).advice().candidates()).isEmpty();
        assertThatThrownBy(() -> rules.mark(typed(call, ""), Turnout.asRecommended(), true))
                .hasMessageContaining("Choose the type yourself");
        assertThat(rules.mark(typed(call, "hazmat"), Turnout.asRecommended(), true))
                .isEqualTo(new Marked("HAZMAT", false));
        assertThat(rules.mark(typed(call, "hc"), Turnout.asRecommended(), true)).isEqualTo(new Marked("HC", true));
        assertThat(rules.mark(typed(call, ""), Turnout.asRecommended(), false)).isEqualTo(new Marked("HC", true));
        assertThat(rules.mark(typed(call, "HC"), Turnout.of(List.of("E1")), true))
                .isEqualTo(new Marked("HC, plus E1", false));
    }

    @Test
    void otherWordsOnThePracticeFormAreRefusedAloudAndNotMarked() {
        raiseTheSpillLimit();
        PracticeCall call = onlyDrill(JANUARY).calls().get(0);

        for (Call real : List.of(
                Call.of(SPILL + " my house is on fire", Whereabouts.typed(call.location()), Map.of(), "HC"),
                Call.of(SPILL, Whereabouts.typed("12 Oak St"), Map.of(), "HC"))) {
            assertThatThrownBy(() -> rules(call).mark(real, Turnout.asRecommended(), true))
                    .hasMessageContaining("For a real call, press Alt+N");
        }
    }

    private void raiseTheSpillLimit() {
        revise(
                "G-3",
                "HC",
                JANUARY,
                rules -> plus(
                        rules.stream()
                                .map(rule -> rule.kind().equals(Limit.KIND.name())
                                        ? new RuleText(
                                                rule.kind(),
                                                rule.json().replaceFirst("\"amount\":5\\b", "\"amount\":10"))
                                        : rule)
                                .toList(),
                        example(SPILL, "HC")));
    }

    private void revise(String document, String key, Instant at, UnaryOperator<List<RuleText>> change) {
        Edition was = new ManualHistory(editions).editionsOf(document).get(0);
        List<ClauseText> clauses = was.clauses().stream()
                .map(it -> it.key().equals(key) ? it.with(change.apply(it.rules())) : it)
                .toList();
        assertThat(clauses).isNotEqualTo(was.clauses());
        editions.add(new Edition(
                document,
                was.revision() + 1,
                was.title(),
                was.date(),
                at,
                was.approvals(),
                was.provenance(),
                was.pagesHeld(),
                clauses));
        changes.add(at);
    }

    private List<Drill> drills(Instant now) {
        return new DrillSchedule().drills(new ManualHistory(editions), changes, now);
    }

    private Drill onlyDrill(Instant now) {
        List<Drill> drills = drills(now);
        assertThat(drills).hasSize(1);
        return drills.get(0);
    }

    private PracticeRules rules(PracticeCall call) {
        return new PracticeRules(new ManualHistory(editions).latest(), call, List.of());
    }

    private static Call typed(PracticeCall call, String type) {
        return Call.of(call.narrative(), Whereabouts.typed(call.location()), Map.of(), type);
    }

    private static RuleText example(String call, String type) {
        return RuleText.of(CallExample.KIND, new CallExample(call, new EventCode(type), null));
    }

    private static RuleText card(String type, String agency, Need... needs) {
        return RuleText.of(RunCard.KIND, new RunCard(new EventCode(type), agency, null, List.of(needs), null));
    }

    private static List<RuleText> plus(List<RuleText> rules, RuleText more) {
        return Stream.concat(rules.stream(), Stream.of(more)).toList();
    }
}
