package org.greenline.access.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.greenline.access.audit.Facts.Difference;
import org.junit.jupiter.api.Test;

class FactsTest {

    @Test
    void onlyWhatDiffersIsListed() {
        Facts before = new Facts("Unit").with("Kind", "Engine").with("Type", 1).with("Retired", false);
        Facts after =
                new Facts("Unit").with("Kind", "Engine").with("Type", null).with("Retired", true);

        assertThat(after.since(before))
                .containsExactly(new Difference("Type", "1", ""), new Difference("Retired", "No", "Yes"));
    }

    @Test
    void ofAListOnlyTheItemsThatCameOrWentAreShown() {
        Facts before = new Facts("Clause").withEach("Rules", List.of("One engine", "Five gallons"));
        Facts after = new Facts("Clause").withEach("Rules", List.of("Ten gallons", "One engine"));

        assertThat(after.since(before)).containsExactly(new Difference("Rules", "Five gallons", "Ten gallons"));
    }
}
