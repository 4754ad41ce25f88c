package org.greenline.review.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.greenline.review.impact.SamplePeriod.CATALOGUE;
import static org.greenline.review.impact.SamplePeriod.COUNTY;
import static org.greenline.review.impact.SamplePeriod.STARTER;
import static org.greenline.review.impact.SamplePeriod.call;
import static org.greenline.review.impact.SamplePeriod.edit;
import static org.greenline.review.impact.SamplePeriod.engine;
import static org.greenline.review.impact.SamplePeriod.lines;
import static org.greenline.review.impact.SamplePeriod.replacing;
import static org.greenline.review.impact.SamplePeriod.replay;
import static org.greenline.review.impact.SamplePeriod.retyped;
import static org.greenline.review.impact.SamplePeriod.withAllCall;
import static org.greenline.review.impact.SamplePeriod.withRequests;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.escalation.Ask;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.review.impact.Coverage.Untested;
import org.greenline.review.impact.Impact.Example;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Edition G3 = STARTER.edition("G-3").orElseThrow();
    private static final Edition CARDS = STARTER.edition("RC").orElseThrow();
    private static final Edition POLICY_18 = STARTER.edition("18").orElseThrow();

    @Test
    void theCardOfEveryTypeThatACallHadIsJudgedAndTheCallCountsOnce() {
        RecordedCall retyped = retyped(call("", "STRU-APPLIANCE"), "STRUC", "ALERT 2");
        Edition first = edit(CARDS, "STRU-APPLIANCE", json -> json.replaceFirst("\"count\":\\d", "\"count\":9"));
        Impact both = replay(edit(first, "STRUC", json -> json.replace("\"count\":4", "\"count\":5")), retyped);

        assertThat(lines(replay(first, retyped))).singleElement().asString().contains("-> STRU-APPLIANCE: ", "9 × ");
        assertThat(both.changes()).hasSize(2);
        assertThat(both.reassigned()).isEqualTo(1);
        assertThat(both.further()).isEqualTo(new Impact.FurtherTotals(1, 0, 0));
    }

    @Test
    void aRosterChangeShowsOnlyTheStationThatDiffers() {
        Impact impact = replay(stationSevenForSix(), withAllCall(3), withAllCall(7));

        assertThat(lines(impact))
                .singleElement()
                .asString()
                .matches("18.9.5 ALL_CALL 1: TF3 SRS ST 6: \\w+ -> TF3 SRS ST 7: .+");
        assertThat(impact.coverage()).isEqualTo(new Coverage(true, List.of(), List.of(), 0));
    }

    @Test
    void aChangedRuleThatNothingExercisedIsNamed() {
        assertThat(replay(stationSevenForSix(), call("", "MED")).coverage().untested())
                .extracting(Untested::subject, Untested::cases)
                .containsExactly(tuple(ReplaySubject.ALL_CALL, 0));
        assertThat(replay(stationSevenForSix(), withAllCall(7)).coverage().untested())
                .extracting(Untested::subject, Untested::cases)
                .containsExactly(tuple(ReplaySubject.ALL_CALL, 1));
    }

    @Test
    void aFurtherAlarmThatTheDraftNoLongerAllowsIsShownAsRefused() {
        Impact impact =
                replay(replacing(POLICY_18, "\"most\":5", "\"most\":2"), withRequests("STRUC", new Ask.Alarm(3)));

        assertThat(lines(impact))
                .singleElement()
                .asString()
                .contains("REQUEST 1: Alarms 2 to 3: ", "refused. There are at most 2 alarms");
    }

    @Test
    void aJoinedChangeNamesTheResponsibleClauseOfEachDocumentAndShowsATypeWithNoCard() {
        Manual drafted = STARTER.withAll(List.of(
                replacing(G3, "\"amount\":5", "\"amount\":2"),
                CARDS.with(new DraftClauses(CARDS.clauses()).without("HAZMAT").clauses()),
                stationSevenForSix()));

        assertThat(lines(replay(STARTER, drafted, List.of(call("3 gallons of oil spilled", "HC"), withAllCall(3)))))
                .satisfiesExactly(
                        it -> assertThat(it).isEqualTo("3.14 TYPE 1: HC -> HAZMAT"),
                        it -> assertThat(it).endsWith("-> HAZMAT: no units, as it has no run card"),
                        it -> assertThat(it).startsWith("18.9.5 ALL_CALL 1"));
    }

    @Test
    void aNewTypeShowsTheCallsThatItTakesAndThatTheyWouldGetNoUnits() {
        List<RuleText> rules = G3.clause("VEHF").orElseThrow().rules().stream()
                .filter(rule -> List.of("event-type", "criterion").contains(rule.kind()))
                .map(rule -> new RuleText(
                        rule.kind(), rule.json().replace("VEHF", "EVF").replaceAll("\"weight\":\\d+", "\"weight\":99")))
                .toList();
        RuleText gravity = new RuleText("gravity", "{\"level\":1,\"stake\":\"as VEHF\",\"types\":[\"EVF\"]}");
        Edition draft = G3.with(new DraftClauses(G3.clauses())
                .with(new ClauseText(
                        "EVF",
                        "3.99",
                        0,
                        "Sample type",
                        "",
                        "",
                        Stream.concat(rules.stream(), Stream.of(gravity)).toList()))
                .clauses());

        assertThat(lines(replay(draft, call("car on fire", "VEHF"), call("chest pain", "MED"))))
                .satisfiesExactly(
                        it -> assertThat(it).isEqualTo("3.99 TYPE 1: VEHF -> EVF"),
                        it -> assertThat(it)
                                .matches("3.99 ASSIGNMENT 1: VEHF: .+ -> EVF: no units, as it has no run card"));
    }

    @Test
    void aSummaryThatAnEarlierVersionStoredHasNoFiguresForWhatItNeverReplayed() {
        Impact stored = DataFormat.JSON.readValue(
                "{\"calls\":4,\"retyped\":0,\"reassigned\":0,\"causes\":[],\"designators\":[]}", Impact.class);

        assertThat(stored).isEqualTo(new Impact(4, 0, 0, List.of(), List.of(), null, null));
    }

    private static Edition stationSevenForSix() {
        return replacing(POLICY_18, "\"SRS\",\"station\":\"6\"", "\"SRS\",\"station\":\"7\"");
    }

    @Test
    void aChangeIsLaidToTheClauseThatWasEditedNotTheOneThatIsCited() {
        Edition draft = replacing(replacing(G3, "\"amount\":5", "\"amount\":2"), "\"weight\":93", "\"weight\":94");

        Impact impact = replay(
                draft,
                call("3 gallons of diesel spilled", "HC"),
                call("four gallons of paint spilled", "HC"),
                call("1 gallon of oil spilled", "HC"),
                call("house on fire", "STRUC"));

        assertThat(List.of(impact.calls(), impact.retyped(), impact.reassigned()))
                .containsExactly(4, 2, 2);
        assertThat(lines(impact))
                .hasSize(2)
                .startsWith("3.14 TYPE 2: HC -> HAZMAT")
                .anyMatch(it -> it.matches("3.14 ASSIGNMENT 2: HC: .* -> HAZMAT: .*"));
        assertThat(impact.causes().get(0).changes().get(0).examples())
                .extracting(Example::narrative)
                .containsExactly("3 gallons of diesel spilled", "four gallons of paint spilled");
        assertThat(DataFormat.JSON.readValue(DataFormat.JSON.writeValueAsString(impact), Impact.class))
                .isEqualTo(impact);
    }

    @Test
    void whereTheDispatcherChoseAnotherTypeTheAdviceChangesButNotTheUnits() {
        Impact impact = replay(replacing(G3, "\"amount\":5", "\"amount\":2"), call("3 gallons of oil spilled", "TC"));

        assertThat(lines(impact)).containsExactly("3.14 TYPE 1: HC -> HAZMAT");
    }

    @Test
    void adviceOnRecordFromAnEarlierRevisionDoesNotHideAChange() {
        Edition lower = replacing(G3, "\"amount\":5", "\"amount\":2");
        EventCode hazmat = new EventCode("HAZMAT");
        RecordedCall old = new RecordedCall(
                1,
                "3 gallons of oil spilled",
                Map.of(),
                false,
                STARTER.with(lower),
                hazmat,
                hazmat,
                List.of(),
                null,
                List.of(),
                List.of());

        assertThat(lines(replay(lower, old))).containsExactly("3.14 TYPE 1: HC -> HAZMAT");
    }

    @Test
    void aRetiredTypeIsLaidToItsFormerClauseEvenWithNoNarrative() {
        Edition draft =
                G3.with(new DraftClauses(G3.clauses()).without("CHAPLAIN").clauses());

        assertThat(lines(replay(draft, call("", "CHAPLAIN")))).containsExactly("3.6 TYPE 1: CHAPLAIN -> none");
    }

    @Test
    void aCardThatOthersAreBasedOnIsResponsibleForThemToo() {
        Edition draft = edit(CARDS, "STRUC", json -> json.replace("\"count\":4", "\"count\":5"));

        assertThat(lines(replay(draft, call("", "STRUC"), call("", "STRUW"), call("", "MED"))))
                .satisfiesExactly(
                        it -> assertThat(it).matches("RC.2.1 ASSIGNMENT 1: STRUC: .*4 × engine.* -> .*5 × engine.*"),
                        it -> assertThat(it).startsWith("RC.2.1 ASSIGNMENT 1: STRUW"));
    }

    @Test
    void anUnchangedDraftChangesNothingWhateverWasDoneAtTheTime() {
        Impact impact = replay(G3, call("house on fire", "MED"));

        assertThat(impact.causes()).isEmpty();
        assertThat(impact.coverage()).isEqualTo(new Coverage(false, List.of(), List.of(), 0));
    }

    @Test
    void onlyDesignatorsThatAreValidNowStopBeingValid() {
        Edition draft = replacing(STARTER.edition("6").orElseThrow(), "\"number\":\"75\"", "\"number\":\"72\"");
        String owner = ((Identifier) IdentifierDecoder.of(STARTER).decode("E7580"))
                .owner()
                .code();

        Impact impact = new Replay(STARTER, STARTER.with(draft), CATALOGUE, COUNTY)
                .impact(List.of(engine("E7580", owner), engine("ZZ1", owner)));

        assertThat(impact.designators()).singleElement().asString().contains("E7580");
    }
}
