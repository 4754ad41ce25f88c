package org.greenline.web.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.DISPATCHER;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.LongConsumer;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.ManualShelf;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.drafting.DraftingDesk;
import org.greenline.guidelines.drafting.ProofRoom;
import org.greenline.kernel.Conflict;
import org.greenline.review.findings.FindingsDesk;
import org.greenline.review.findings.ListedFinding;
import org.greenline.web.harness.ContainerTest;
import org.junit.jupiter.api.Test;

class DraftFindingsIT extends ContainerTest {
    @Inject
    DraftingDesk drafting;

    @Inject
    ProofRoom proofs;

    @Inject
    FindingsDesk desk;

    @Inject
    ManualShelf shelf;

    @Test
    void approversAreShownTheFaultsPlantedInADraftAndNoOldOnes() {
        List<RuleText> planted = List.of(
                rule("event-type", "{'code': 'ZEPPELIN', 'name': 'Airship', 'aliases': ['HAZ']}"),
                rule("report-duty", "{'duty': 'REQUIRED', 'types': ['QUAKE']}"),
                rule("task-force", "{'name': 'Air', 'needs': [{'count': 1, 'kind': 'DRONE'}]}"),
                rule("run-card", "{'type': 'TC', 'agency': 'XYZ', 'needs': [{'count': 90, 'kind': 'TRUCK'}]}"),
                rule(
                        "task-force-roster",
                        "{'name': 'TF1', 'region': 1, 'leaders': ['C99999'], 'stations':"
                                + " [{'agency': 'SRS', 'station': '11'}, {'agency': 'SRS', 'station': '77'}]}"),
                rule("staff-numbering", "{'agency': 'QQQ', 'kinds': ['CHIEF']}"));
        withDraft(planted, draft -> {
            List<Finding> shown =
                    as("chair", APPROVER, () -> proofs.review(draft).findings());

            assertThat(shown)
                    .extracting(Finding::message)
                    .anyMatch(it -> it.startsWith("Nothing reaches ZEPPELIN"))
                    .anyMatch(it -> it.startsWith("ZEPPELIN has no run card"))
                    .anyMatch(it -> it.startsWith("HAZ is listed as an alias of ZEPPELIN"))
                    .anyMatch(it -> it.startsWith("A rule names QUAKE"))
                    .anyMatch(it -> it.startsWith("No unit can fill “DRONE”"))
                    .anyMatch(it -> it.startsWith("The manual lists no agency with the code XYZ"))
                    .anyMatch(it -> it.startsWith("The fleet cannot fill the card for TC"))
                    .anyMatch(it -> it.startsWith("SRS ST 11 is on the rosters of TF1 and TF7"))
                    .anyMatch(it -> it.startsWith("SRS ST 77 is on the roster of TF1, but"))
                    .anyMatch(it -> it.contains("C99999 is not a valid designator"))
                    .anyMatch(it -> it.startsWith("QQQ is not in the agency table"))
                    .anyMatch(it -> it.startsWith("The wording refers to clause 18.77"))
                    .noneMatch(it -> it.contains("MRO1") || it.contains("gallons"));
            assertThat(as("chair", APPROVER, () -> desk.withDraft(draft)))
                    .filteredOn(ListedFinding::fresh)
                    .extracting(ListedFinding::finding)
                    .containsExactlyInAnyOrderElementsOf(shown);
            assertThatThrownBy(() -> as("dispatcher", DISPATCHER, () -> desk.withDraft(draft)))
                    .isInstanceOf(EJBAccessException.class);
        });
    }

    @Test
    void overlappingRangesAreAFaultThatCannotBeAccepted() {
        withDraft(List.of(rule("resource-range", "{'from': 26, 'to': 28, 'meaning': 'Drone'}")), draft -> {
            ListedFinding fault =
                    as("admin", ADMIN, () -> desk.withDraft(draft)).get(0);

            assertThat(fault.finding().message()).contains("overlaps", "26 to 28");
            assertThatThrownBy(() -> runAs("admin", ADMIN, () -> desk.accept(draft, fault.id(), "It will do")))
                    .isInstanceOf(Conflict.class);
        });
    }

    private void withDraft(List<RuleText> rules, LongConsumer test) {
        int inForce = shelf.inForce().edition("6").orElseThrow().revision();
        long draft = as("admin", ADMIN, () -> drafting.start("6", inForce));
        try {
            ClauseText clause = new ClauseText("", "6.99", 0, "Planted", "See 18.77.", "", rules);
            as("admin", ADMIN, () -> drafting.addClause(draft, "", clause));
            test.accept(draft);
        } finally {
            runAs("admin", ADMIN, () -> drafting.discard(draft));
        }
    }

    private static RuleText rule(String kind, String json) {
        return new RuleText(kind, json.replace('\'', '"'));
    }
}
