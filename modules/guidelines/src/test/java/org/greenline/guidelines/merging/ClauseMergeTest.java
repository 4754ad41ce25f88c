package org.greenline.guidelines.merging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Samples;
import org.greenline.guidelines.merging.ClauseMerge.Merged;
import org.junit.jupiter.api.Test;

class ClauseMergeTest {

    private static final ClauseText A = clause("A", "3.1", "First.", limit(5));
    private static final ClauseText B = clause("B", "3.2", "Second.");
    private static final ClauseText C = clause("C", "3.3", "Third.");

    private final ClauseMerge merge = new ClauseMerge(Samples.CATALOGUE);

    @Test
    void changesToDifferentClausesAreAllKeptInTheirPlaces() {
        ClauseText reworded = clause("C", "3.3", "Third, reworded.");
        ClauseText theirsBelowA = clause("T", "3.1.1", "Theirs.");
        ClauseText oursAfterA = clause("O", "3.4", "Ours.");

        Merged merged = merge.of(List.of(A, B, C), List.of(A, oursAfterA, B, reworded), List.of(A, theirsBelowA, C));

        assertThat(merged.clauses()).containsExactly(A, theirsBelowA, oursAfterA, reworded);
        assertThat(merged.clashes()).isEmpty();
    }

    @Test
    void ourWordingAndTheirRuleMeetInOneClause() {
        Merged merged = merge.of(
                List.of(A),
                List.of(clause("A", "3.1", "Ours.", limit(5))),
                List.of(clause("A", "3.1", "First.", limit(9))));

        assertThat(merged).isEqualTo(new Merged(List.of(clause("A", "3.1", "Ours.", limit(9))), List.of()));
    }

    @Test
    void changesToDifferentLinesOfOneCardAreBothKept() {
        Merged merged = cards(
                List.of(card("STRUC", 4, "CHIEF")),
                List.of(card("STRUC", 6, "CHIEF")),
                List.of(card("STRUC", 4, "WATER_TENDER")));

        assertThat(read(merged.clauses().get(0))).containsExactly(read(card("STRUC", 6, "WATER_TENDER")));
        assertThat(merged.clashes()).isEmpty();
    }

    @Test
    void whereBothChangeTheSameNumberOursStandsAndTheirsCanBeTaken() {
        Merged merged = cards(
                List.of(card("STRUC", 4, "CHIEF")),
                List.of(card("STRUC", 6, "CHIEF")),
                List.of(card("STRUC", 5, "WATER_TENDER")));

        assertThat(read(merged.clauses().get(0))).containsExactly(read(card("STRUC", 6, "WATER_TENDER")));
        assertThat(read(merge.settled(merged.clashes().get(0), true).orElseThrow()))
                .containsExactly(read(card("STRUC", 5, "WATER_TENDER")));
    }

    @Test
    void theirEditDoesNotLandOnACardThatWeGaveToAnotherType() {
        Merged merged = cards(
                List.of(card("STRUC", 4, "CHIEF")),
                List.of(card("VEG", 4, "CHIEF")),
                List.of(card("STRUC", 2, "CHIEF")));

        assertThat(read(merged.clauses().get(0))).containsExactly(read(card("VEG", 4, "CHIEF")));
        assertThat(merged.clashes()).hasSize(1);
    }

    @Test
    void twoNewCardsForOneTypeClashAndForTwoTypesDoNot() {
        RuleText old = card("STRUC", 4, "CHIEF");

        assertThat(cards(List.of(old), List.of(old, card("EV", 1, "CHIEF")), List.of(old, card("EV", 2, "CHIEF")))
                        .clashes())
                .hasSize(1);
        assertThat(cards(List.of(old), List.of(old, card("EV", 1, "CHIEF")), List.of(old, card("BUS", 1, "CHIEF"))))
                .matches(it ->
                        it.clashes().isEmpty() && it.clauses().get(0).rules().size() == 3);
    }

    @Test
    void aClauseThatOneSideRetiredAndTheOtherEditedIsAClash() {
        ClauseText edited = clause("B", "3.2", "Edited.");

        assertThat(merge.of(List.of(A, B), List.of(A), List.of(A, edited)))
                .matches(it -> it.clauses().equals(List.of(A)) && it.clashes().size() == 1);
        assertThat(merge.of(List.of(A, B), List.of(A, edited), List.of(A)))
                .matches(it ->
                        it.clauses().equals(List.of(A, edited)) && it.clashes().size() == 1);
    }

    @Test
    void aRuleThatWasOnlyLaidOutDifferentlyIsNoEdit() {
        RuleText resaved = new RuleText("spill-limit", "{\"gallons\":5.0,\"lawShared\":false,\"type\":\"HAZMAT\"}");

        assertThat(merge.of(List.of(A), List.of(A.with(List.of(resaved))), List.of()))
                .isEqualTo(new Merged(List.of(), List.of()));
    }

    @Property(tries = 300, seed = "5200")
    void editsToDifferentCardsAreAllKeptAndMergingAgainChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<RuleText> base = new ArrayList<>();
        List<RuleText> ours = new ArrayList<>();
        List<RuleText> theirs = new ArrayList<>();
        List<RuleText> expected = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            RuleText old = card("T" + i, 1 + random.nextInt(3), "CHIEF");
            RuleText edited = random.nextBoolean() ? card("T" + i, 4 + random.nextInt(3), "CHIEF") : old;
            boolean weEdit = random.nextBoolean();
            base.add(old);
            (weEdit ? theirs : ours).add(old);
            if (random.nextInt(5) > 0) {
                (weEdit ? ours : theirs).add(edited);
                expected.add(edited);
            }
        }

        Merged merged = cards(base, ours, theirs);

        assertThat(merged.clashes()).isEmpty();
        assertThat(merged.clauses().get(0).rules()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(cards(base, merged.clauses().get(0).rules(), theirs)).isEqualTo(merged);
    }

    private Merged cards(List<RuleText> base, List<RuleText> ours, List<RuleText> theirs) {
        return merge.of(List.of(A.with(base)), List.of(A.with(ours)), List.of(A.with(theirs)));
    }

    private static RuleText card(String name, int engines, String other) {
        return new RuleText(
                "card",
                "{\"name\":\"" + name + "\",\"needs\":[{\"count\":" + engines
                        + ",\"kinds\":[\"ENGINE\"]},{\"count\":1,\"kinds\":[\"" + other + "\"]}]}");
    }

    private static List<Rule> read(ClauseText clause) {
        return clause.rules().stream().map(ClauseMergeTest::read).toList();
    }

    private static Rule read(RuleText rule) {
        return Samples.CATALOGUE.read(rule);
    }
}
