package org.greenline.guidelines.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.guidelines.Samples.CATALOGUE;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import java.util.stream.IntStream;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Samples;
import org.junit.jupiter.api.Test;

class RuleListTest {
    private final RuleList list = new RuleList(List.of(limit(5)));
    private final PickLists lists = new PickLists(
            CATALOGUE, new Manual(List.of()), List.of(any -> List.of(new PickOption("HC", "Hazardous condition"))));

    @Test
    void aRuleThatWasOnlyLookedAtKeepsItsStoredText() {
        list.edit(0, CATALOGUE);

        assertThat(list.close(lists)).isTrue();
        assertThat(list.rules()).containsExactly(limit(5));
    }

    @Test
    void aRuleThatItsModuleRefusesStaysOpenWithTheReason() {
        list.edit(0, CATALOGUE);
        ((ValueField) list.form().rows().get(1).field()).setText("-2");

        assertThat(list.close(lists)).isFalse();
        assertThat(list.error()).isEqualTo("A limit cannot be below zero.");
        assertThat(list.form()).isNotNull();
        assertThat(list.rules()).containsExactly(limit(5));
    }

    @Test
    void removedRulesComeBackInTheirPlaces() {
        RuleList three = new RuleList(List.of(limit(1), limit(2), limit(3)));
        three.remove(1);
        three.remove(1);
        assertThat(three.lastRemoved()).isEqualTo(limit(3));

        three.putBack();
        three.putBack();

        assertThat(three.rules()).containsExactly(limit(1), limit(2), limit(3));
        assertThat(three.lastRemoved()).isNull();
    }

    @Test
    void hundredsOfRulesAreShownAPageAtATimeAndCanBeSearched() {
        List<RuleText> rules = IntStream.range(0, 1000).mapToObj(Samples::limit).toList();
        RulePager pager = new RulePager();
        pager.find(rules, CATALOGUE);
        pager.turn(1);
        assertThat(pager.places()).hasSize(RulePager.PAGE).startsWith(RulePager.PAGE);

        pager.setSought("SPILL 777");
        pager.find(rules, CATALOGUE);
        assertThat(pager.places()).containsExactly(777);

        pager.turnTo(999, rules, CATALOGUE);
        assertThat(pager.inWords()).isEqualTo("Rules 976 to 1000 of 1000");
    }

    @Test
    void aNewRuleGoesLast() {
        list.add("spill-limit", CATALOGUE);
        ((PickField) list.form().rows().get(0).field()).setText("hc");
        ((ValueField) list.form().rows().get(1).field()).setText("0");
        list.close(lists);

        assertThat(list.rules())
                .extracting(CATALOGUE::describe)
                .last()
                .isEqualTo("A spill of 0 gallons or more is HC.");
    }
}
