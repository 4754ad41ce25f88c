package org.greenline.web.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.greenline.access.Attempt;
import org.greenline.eventtypes.EventType;
import org.greenline.eventtypes.NewTypeRules;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Standing;
import org.greenline.guidelines.drafting.ApprovalDesk;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.guidelines.reading.Acknowledgements;
import org.greenline.guidelines.reading.ReadingRoll;
import org.greenline.incidents.Call;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RunCard;
import org.greenline.kernel.EventCode;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.training.DrillDesk;
import org.greenline.training.DrillRoll;
import org.greenline.training.PracticeCall;
import org.greenline.training.PracticeVerdict;
import org.greenline.web.harness.Centre;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

/** A new type that is approved for later, and withdrawn before it takes effect. */
class DrillDeskIT extends ContainerTest {
    private static final Instant LATER = Instant.parse("2198-01-01T08:00:00Z");
    private static final EventCode ZEPPELIN = new EventCode("ZEPPELIN");

    private final String number =
            "T-" + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);

    @Inject
    DraftingDesk drafting;

    @Inject
    ProofRoom proofs;

    @Inject
    ApprovalDesk approvals;

    @Inject
    ManualShelf shelf;

    @Inject
    Acknowledgements acknowledgements;

    @Inject
    DrillDesk desk;

    @Test
    void aDrillRunsUnderItsOwnRevisionAndOutlastsTheAcknowledgement() {
        publish(
                as(
                        "admin",
                        ADMIN,
                        () -> drafting.startDocument(
                                number, "Sample procedure", "DOAG Chairperson\nExecutive Director")),
                newType(),
                LATER);
        PracticeCall call;
        try {
            runAs("dispatcher", DISPATCHER, () -> acknowledgements.acknowledge(number, 1));
            call = offeredTo("dispatcher").get(0);
            assertThat(as("dispatcher", DISPATCHER, () -> desk.typesLike(call.key(), "zepp")))
                    .extracting(EventType::code)
                    .containsExactly(ZEPPELIN);

            assertThat(answer("dispatcher", call, "MED").clauses())
                    .extracting(it -> it.marked().verdict())
                    .containsExactly("New");
            assertThat(answer("dispatcher", call, "STRUC").correct()).isFalse();
            assertThat(offeredTo("dispatcher")).containsExactly(call);
            assertThat(answer("dispatcher", call, "").correct()).isTrue();
            assertThat(offeredTo("dispatcher")).isEmpty();
            assertThat(offeredTo("supervisor")).containsExactly(call);

            DrillRoll roll = as("admin", ADMIN, desk::rolls).stream()
                    .filter(it -> it.drill().effectiveAt().equals(LATER))
                    .findFirst()
                    .orElseThrow();
            assertThat(roll.calls()).containsExactly(new DrillRoll.CallResult(call, 1, 1, List.of("MED (1)")));
            assertThat(roll.trainees())
                    .filteredOn(it -> it.doneAt() != null)
                    .extracting(DrillRoll.Trainee::username)
                    .containsExactly("dispatcher");
            assertThat(roll.trainees())
                    .extracting(DrillRoll.Trainee::username)
                    .contains("supervisor")
                    .doesNotContain("liaison");
            assertThatThrownBy(() -> as("dispatcher", DISPATCHER, desk::rolls)).isInstanceOf(EJBAccessException.class);
        } finally {
            publish(as("admin", ADMIN, () -> drafting.start(number, 1)), List.of(), null);
        }

        assertThatThrownBy(() -> answer("supervisor", call, "ZEPPELIN")).hasMessageContaining("not on offer");
        List<ReadingRoll> rolls = as("supervisor", SUPERVISOR, acknowledgements::rolls);
        assertThat(rolls)
                .filteredOn(it -> it.document().equals(number))
                .extracting(ReadingRoll::standing)
                .containsExactly(Standing.IN_FORCE, Standing.SUPERSEDED);
        assertThat(ReadingRoll.csv(rolls)).containsPattern(number + ",1,dispatcher,.*,yes,");
    }

    private List<RuleText> newType() {
        List<RuleText> rules = new ArrayList<>(new NewTypeRules(
                        ZEPPELIN,
                        "Airship adrift",
                        List.of("zeppelin"),
                        List.of("a zeppelin is adrift"),
                        null,
                        List.of())
                .under(shelf.inForce()));
        rules.add(RuleText.of(
                RunCard.KIND, new RunCard(ZEPPELIN, null, null, List.of(new Need(1, "ENGINE", null)), null)));
        return rules;
    }

    private void publish(long draft, List<RuleText> rules, Instant effective) {
        runAs("admin", ADMIN, () -> {
            drafting.replaceClauses(
                    draft,
                    List.of(new ClauseText("AIRSHIPS", "1", 0, "Airships", rules.size() + " rules.", "", rules)),
                    "a test");
            Masthead was = proofs.review(draft).draft().masthead();
            drafting.saveMasthead(draft, was, was.effective(effective));
            drafting.submit(draft);
        });
        for (String approver : List.of("chair", "director")) {
            runAs(
                    approver,
                    APPROVER,
                    () -> approvals.sign(
                            draft,
                            proofs.review(draft).hash(),
                            new Attempt(approver, Centre.PASSWORD, "127.0.0.1", "")));
        }
    }

    private List<PracticeCall> offeredTo(String account) {
        return as(account, account, desk::unfinished).stream()
                .filter(it -> it.drill().effectiveAt().equals(LATER))
                .flatMap(it -> it.left().stream())
                .toList();
    }

    private PracticeVerdict answer(String account, PracticeCall call, String type) {
        Call typed = Call.of(call.narrative(), Whereabouts.typed(call.location()), Map.of(), type);
        return as(account, account, () -> desk.answer(call.key(), typed, Turnout.asRecommended()));
    }
}
