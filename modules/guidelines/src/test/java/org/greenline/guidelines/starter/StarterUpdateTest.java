package org.greenline.guidelines.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.clause;
import static org.greenline.guidelines.Samples.edition;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Samples;
import org.greenline.guidelines.merging.ClauseMerge;
import org.greenline.schema.guidelines.Provenance;
import org.junit.jupiter.api.Test;

class StarterUpdateTest {

    private static final List<ClauseText> BASE = List.of(clause("A", "3.1", "Five gallons.", limit(5)));
    private static final Edition NEWER =
            edition(clause("A", "3.1", "Six gallons.", limit(6)), clause("B", "3.2", "New."));

    @Test
    void aCentreThatHasTodaysStarterIsOfferedNothingWhateverItHasEdited() {
        assertThat(offer(edition(clause("A", "3.1", "Ours.", limit(9))), NEWER.clauses()))
                .isEmpty();
    }

    @Test
    void aCentreThatMadeTheSameChangesItselfIsOfferedNothing() {
        assertThat(offer(NEWER, BASE)).isEmpty();
    }

    @Test
    void anOfferCountsTheChangedClausesAndTheClashes() {
        assertThat(offer(NEWER.with(BASE), BASE)).contains(new StarterOffer("G-3", false, 2, 0));
        assertThat(offer(edition(clause("A", "3.1", "Nine gallons.", limit(9))), BASE))
                .contains(new StarterOffer("G-3", false, 1, 1));
        assertThat(offer(null, List.of())).contains(new StarterOffer("G-3", true, 2, 0));
    }

    @Test
    void officialWordingIsNeverTradedForARestatement() {
        Edition official = new Edition(
                "G-3",
                2,
                "Ours",
                NEWER.date(),
                NEWER.effectiveAt(),
                NEWER.approvals(),
                Provenance.OFFICIAL,
                "",
                List.of(clause("A", "3.1", "The signed text.", limit(5))));
        StarterUpdate update = new StarterUpdate(official, BASE, NEWER);

        assertThat(new ClauseMerge(Samples.CATALOGUE).of(BASE, official.clauses(), update.theirs()))
                .isEqualTo(new ClauseMerge.Merged(
                        List.of(clause("A", "3.1", "The signed text.", limit(6)), clause("B", "3.2", "New.")),
                        List.of()));
    }

    private static Optional<StarterOffer> offer(Edition current, List<ClauseText> base) {
        return new StarterUpdate(current, base, NEWER).offer(Samples.CATALOGUE);
    }
}
