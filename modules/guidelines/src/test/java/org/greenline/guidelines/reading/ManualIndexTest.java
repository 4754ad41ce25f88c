package org.greenline.guidelines.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Samples;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;

class ManualIndexTest {
    private final ManualIndex index = new ManualIndex(
            new Manual(List.of(edition(
                    clause("HC", "3.14", "Wires are down. See also HAZMAT."),
                    clause("HAZMAT", "3.15", "A release.", limit(5))))),
            Samples.CATALOGUE);

    @Test
    void findsAnyFormOfAWordAndMarksIt() {
        assertThat(index.search("wire"))
                .singleElement()
                .satisfies(hit -> assertThat(hit.passage())
                        .filteredOn(Hit.Piece::matched)
                        .extracting(Hit.Piece::text)
                        .containsExactly("Wires"));
    }

    @Test
    void findsClauseNumbersAndTheWordsOfRules() {
        assertThat(keys("3.14")).containsExactly("HC");
        assertThat(keys("gallon spills")).containsExactly("HAZMAT");
    }

    @Test
    void aHeadingOutranksAMention() {
        assertThat(keys("hazmat")).containsExactly("HAZMAT", "HC");
    }

    @Test
    void punctuationIsNoQuerySyntax() {
        assertThat(keys("wires: (\"down*")).containsExactly("HC");
        assertThat(keys(" *** ")).isEmpty();
    }

    @Test
    void anOverlongSearchIsRefused() {
        assertThatThrownBy(() -> index.search("a ".repeat(200))).isInstanceOf(BadInput.class);
    }

    private List<String> keys(String words) {
        return index.search(words).stream().map(hit -> hit.citation().key()).toList();
    }
}
