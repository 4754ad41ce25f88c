package org.greenline.review.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.archive.StarterManual;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.Designator;
import org.greenline.resources.UnitView;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.review.impact.Impact.Example;
import org.greenline.schema.resources.UnitStatus;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Manual STARTER = StarterManual.history().latest();
    private static final Edition G3 = STARTER.edition("G-3").orElseThrow();
    private static final Edition CARDS = STARTER.edition("RC").orElseThrow();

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
                1, "3 gallons of oil spilled", Map.of(), false, STARTER.with(lower), hazmat, hazmat, null);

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
        assertThat(replay(G3, call("house on fire", "MED"))).isEqualTo(new Impact(1, 0, 0, List.of(), List.of()));
    }

    @Test
    void onlyDesignatorsThatAreValidNowStopBeingValid() {
        Edition draft = replacing(STARTER.edition("6").orElseThrow(), "\"number\":\"75\"", "\"number\":\"72\"");
        String owner = ((Identifier) IdentifierDecoder.of(STARTER).decode("E7580"))
                .owner()
                .code();

        Impact impact = new Replay(STARTER, draft).impact(List.of(engine("E7580", owner), engine("ZZ1", owner)));

        assertThat(impact.designators()).singleElement().asString().contains("E7580");
    }

    private static Impact replay(Edition draft, RecordedCall... calls) {
        Replay replay = new Replay(STARTER, draft);
        replay.add(List.of(calls), task -> new Thread(task).start());
        return replay.impact(List.of());
    }

    private static List<String> lines(Impact impact) {
        return impact.causes().stream()
                .flatMap(cause -> cause.changes().stream()
                        .map(it -> "%s %s %d: %s -> %s"
                                .formatted(cause.clause().clause(), it.aspect(), it.calls(), it.was(), it.becomes())))
                .toList();
    }

    private static RecordedCall call(String narrative, String type) {
        return new RecordedCall(1, narrative, Map.of(), false, STARTER, new EventCode(type), new EventCode(type), null);
    }

    private static UnitView engine(String designator, String agency) {
        return new UnitView(
                1,
                new Designator(designator),
                "",
                "ENGINE",
                "",
                null,
                agency,
                "",
                null,
                null,
                UnitStatus.AVAILABLE,
                Instant.EPOCH,
                null,
                "");
    }

    private static Edition replacing(Edition edition, String was, String now) {
        Edition draft = edition;
        for (ClauseText clause : edition.clauses()) {
            draft = edit(draft, clause.key(), json -> json.replace(was, now));
        }
        assertThat(draft).isNotEqualTo(edition);
        return draft;
    }

    private static Edition edit(Edition edition, String key, UnaryOperator<String> change) {
        ClauseText it = edition.clause(key).orElseThrow();
        List<RuleText> rules = it.rules().stream()
                .map(rule -> new RuleText(rule.kind(), change.apply(rule.json())))
                .toList();
        ClauseText edited = new ClauseText(key, it.number(), it.depth(), it.heading(), it.text(), it.note(), rules);
        return edition.with(new DraftClauses(edition.clauses()).with(edited).clauses());
    }
}
