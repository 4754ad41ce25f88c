package org.greenline.web.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.LIAISON;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.greenline.allcall.AllCallDesk;
import org.greenline.escalation.Ask;
import org.greenline.escalation.RequestDesk;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.incidents.Call;
import org.greenline.incidents.CallDesk;
import org.greenline.incidents.IncidentDesk;
import org.greenline.incidents.Turnout;
import org.greenline.incidents.Whereabouts;
import org.greenline.kernel.Conflict;
import org.greenline.review.Period;
import org.greenline.review.impact.AffectedCalls;
import org.greenline.review.impact.Impact;
import org.greenline.review.impact.ImpactDesk;
import org.greenline.review.impact.ReplaySubject;
import org.greenline.schema.review.ImpactPreview.State;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class ImpactDeskIT extends ContainerTest {
    @Inject
    DraftingDesk drafting;

    @Inject
    ImpactDesk desk;

    @Inject
    Clock clock;

    @Inject
    ProofRoom proofs;

    @Inject
    CallDesk calls;

    @Inject
    IncidentDesk incidents;

    @Inject
    RequestDesk requests;

    @Inject
    AllCallDesk allCalls;

    @Inject
    RuleCatalogue catalogue;

    @Test
    void everyKindThatTheReplayClaimsIsInstalled() {
        assertThat(catalogue.kinds())
                .extracting(RuleKind::name)
                .containsAll(Stream.of(ReplaySubject.values())
                        .flatMap(it -> it.kinds().stream())
                        .toList());
    }

    @Test
    void aJoinedChangeIsReplayedOnAllThatHappenedAndIsOutOfDateOnceAnyOfItsRulesChange() {
        Instant from = clock.instant();
        long fire = as(
                "night",
                DISPATCHER,
                () -> calls.take(
                        Call.of("oven fire", Whereabouts.typed("Graton"), Map.of(), "STRU-APPLIANCE"),
                        Turnout.of(List.of()),
                        null));
        runAs("night", DISPATCHER, () -> {
            try {
                escalate(fire);
            } finally {
                incidents.close(fire, "");
            }
        });
        Period period = new Period(from, clock.instant().plusSeconds(1));
        runAs("admin", ADMIN, () -> {
            long cards = drafting.draftOf("RC");
            long policy = drafting.draftOf("18");
            try {
                drafting.join(cards, policy);
                edit(cards, "\"type\":\"STRU-APPLIANCE\"", "\"count\":\\d", "\"count\":9");
                edit(policy, "\"TF3\"", "\"station\":\"6\"", "\"station\":\"7\"");
                edit(policy, "\"letter\":\"C\"", "\"count\":5", "\"count\":4");
                edit(policy, "\"level\":2", "\"count\":1", "\"count\":2");
                edit(policy, "\"urgencies\"", "Code 2", "Code 1");

                Impact impact = preview(cards, period);

                assertThat(List.of(impact.calls(), impact.retyped(), impact.reassigned()))
                        .containsExactly(1, 0, 1);
                assertThat(impact.further()).isEqualTo(new Impact.FurtherTotals(1, 1, 1));
                assertThat(impact.causes())
                        .extracting(it -> it.clause().document())
                        .containsExactly("RC", "18", "18", "18");
                assertThat(impact.coverage().notReplayed())
                        .extracting(it -> it.kind())
                        .containsExactly("law-enforcement");
                assertThat(impact.coverage().refusedByBoth()).isZero();
                assertThat(desk.affected(policy, null, 0, 25).rows())
                        .singleElement()
                        .satisfies(row -> {
                            assertThat(row.incident()).isEqualTo(fire);
                            assertThat(row.changes()).hasSize(4);
                        });
                assertThat(desk.affected(policy, 0, 25, 25)).isEqualTo(new AffectedCalls(1, List.of()));
                assertThat(desk.kept(cards).orElseThrow().stillTrueOf(proofs.change(cards)))
                        .isTrue();

                edit(policy, "\"level\":2", "\"count\":2", "\"count\":3");

                assertThat(desk.kept(cards).orElseThrow().stillTrueOf(proofs.change(cards)))
                        .isFalse();
                preview(policy, period);
                assertThat(desk.kept(cards).orElseThrow().stillTrueOf(proofs.change(cards)))
                        .isTrue();
            } finally {
                drafting.discard(cards);
                drafting.discard(policy);
            }
        });
    }

    private void escalate(long fire) {
        incidents.changeType(fire, "STRUC");
        requests.request(fire, new Ask.Alarm(2));
        requests.request(fire, new Ask.StrikeTeamOf("C", Ask.TeamOrders.immediate(null, false)));
        var by = new org.greenline.allcall.Ask.RequestedBy("INCIDENT_COMMANDER", "Sample IC");
        long sent = allCalls.send(
                fire,
                new org.greenline.allcall.Ask(by, List.of(7), null, null),
                null,
                new org.greenline.allcall.Ask.Staging("Sonoma Raceway", null, null, null));
        allCalls.expand(sent, new org.greenline.allcall.Ask(by, List.of(9, 3, 4, 5, 6, 8), null, null), null);
        allCalls.expand(sent, new org.greenline.allcall.Ask(by, List.of(), 1, "WATER_TENDER"), null);
    }

    private Impact preview(long draft, Period period) {
        desk.start(draft, period);
        while (desk.latest(draft).orElseThrow().state() == State.RUNNING) {
            LockSupport.parkNanos(50_000_000);
        }
        return desk.latest(draft).orElseThrow().impact();
    }

    /** Edits the first rule that holds the mark. */
    private void edit(long draft, String mark, String pattern, String replacement) {
        ClauseText seen = proofs.draft(draft).edition().clauses().stream()
                .filter(clause ->
                        clause.rules().stream().anyMatch(rule -> rule.json().contains(mark)))
                .findFirst()
                .orElseThrow();
        List<RuleText> rules = seen.rules().stream()
                .map(it -> it.json().contains(mark)
                        ? new RuleText(it.kind(), it.json().replaceFirst(pattern, replacement))
                        : it)
                .toList();
        drafting.saveClause(
                draft,
                seen,
                new ClauseText(
                        seen.key(), seen.number(), seen.depth(), seen.heading(), seen.text(), seen.note(), rules));
    }

    @Test
    void aDraftWithAFaultOrAnApprovedRevisionIsNotRunAndALiaisonSeesNoPreview() {
        Period period = Period.of(null, null, clock);
        long empty = as("admin", ADMIN, () -> drafting.startDocument("T-IMPACT", "Sample", "Chair\nDirector"));
        try {
            assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.start(empty, period)))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("fault");
            assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.start(desk.idOf("RC", 1), period)))
                    .isInstanceOf(Conflict.class)
                    .hasMessageContaining("approved");
            assertThat(as("admin", ADMIN, () -> desk.latest(empty))).isEmpty();
            assertThatThrownBy(() -> as("liaison", LIAISON, () -> desk.kept(empty)))
                    .isInstanceOf(EJBAccessException.class);
        } finally {
            runAs("admin", ADMIN, () -> drafting.discard(empty));
        }
    }
}
