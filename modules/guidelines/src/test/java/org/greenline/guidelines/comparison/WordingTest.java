package org.greenline.guidelines.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.greenline.guidelines.comparison.Line.Shape;
import org.greenline.guidelines.comparison.Line.Span;
import org.junit.jupiter.api.Test;

class WordingTest {

    @Test
    void onlyTheWordsThatChangedAreMarked() {
        Wording wording = Wording.between("A spill over 5 gallons.", "A spill over 10 gallons.");

        assertThat(wording.lines().get(0).cells().get(0))
                .containsExactly(
                        new Span(Mark.KEPT, "A spill over"),
                        new Span(Mark.REMOVED, "5"),
                        new Span(Mark.ADDED, "10"),
                        new Span(Mark.KEPT, "gallons."));
    }

    @Test
    void wrappingALineIsNoChange() {
        assertThat(Wording.between("one two\nthree", "one\ntwo   three").differs())
                .isFalse();
    }

    @Test
    void paragraphsListsAndTablesKeepTheirShape() {
        assertThat(Wording.of("Intro\n\n- one\n  - deeper\n  still deeper\n\n| a | | c |\nEnd")
                        .lines())
                .extracting(Line::shape, Line::level, line -> line.cells().size())
                .containsExactly(
                        tuple(Shape.PARAGRAPH, 0, 1),
                        tuple(Shape.ITEM, 1, 1),
                        tuple(Shape.ITEM, 2, 1),
                        tuple(Shape.ROW, 0, 3),
                        tuple(Shape.PARAGRAPH, 0, 1));
    }

    @Property(tries = 300, seed = "3")
    void bothTextsCanBeReadBackFromTheirComparison(@ForAll("texts") String before, @ForAll("texts") String after) {
        Wording both = Wording.between(before, after);

        assertThat(plain(both.without(Mark.ADDED))).isEqualTo(plain(Wording.of(before)));
        assertThat(plain(both.without(Mark.REMOVED))).isEqualTo(plain(Wording.of(after)));
        assertThat(both.lines().isEmpty())
                .isEqualTo(Wording.of(before + "\n\n" + after).lines().isEmpty());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("fire ", "smoke ", "5 ", "\n", "\n\n", "\n- ", "\n  - ", "\n| a | b |\n", "| ")
                .list()
                .ofMaxSize(20)
                .map(parts -> String.join("", parts));
    }

    private static String plain(Wording wording) {
        StringBuilder text = new StringBuilder();
        for (Line line : wording.lines()) {
            text.append('\n').append(line.shape()).append(line.level());
            line.cells().forEach(cell -> {
                text.append('¦');
                cell.forEach(span -> text.append(' ').append(span.text()));
            });
        }
        return text.toString();
    }
}
