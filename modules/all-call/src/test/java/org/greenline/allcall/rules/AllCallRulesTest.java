package org.greenline.allcall.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.greenline.allcall.SampleCounty.MANUAL;

import java.util.List;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.forms.RuleForm;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Conflict;
import org.junit.jupiter.api.Test;

class AllCallRulesTest {
    private static final AllCallRules RULES = AllCallRules.of(MANUAL);

    @Test
    void regionsThreeToNineHaveTwentySixSitesBetweenThem() {
        assertThat(AllCallRules.rules(RULES.rosters())
                        .map(it -> RULES.sitesOf(it.region()).size()))
                .containsExactly(5, 3, 4, 4, 4, 3, 3);
        assertThat(RULES.site(" sonoma developmental center").orElseThrow().address())
                .isEqualTo("15000 Arnold Dr");
        assertThatThrownBy(() -> RULES.roster(2))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("3, 4, 5, 6, 7, 8, 9");
    }

    @Test
    void onlyTheRolesOfThePolicyMayAsk() {
        assertThat(RULES.requester("incident commander")).isEqualTo(RULES.requester("INCIDENT_COMMANDER"));
        assertThatThrownBy(() -> RULES.requester("DISPATCHER"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("18.9.1", "Duty officer");
    }

    @Test
    void aManualWithNoAllCallSaysSo() {
        assertThatThrownBy(() -> AllCallRules.of(new Manual(List.of())).page()).isInstanceOf(Conflict.class);
    }

    @Test
    void everyRuleComesThroughItsGeneratedFormUnchanged() {
        RuleCatalogue catalogue = new RuleCatalogue(List.of(new AllCallRuleKinds()));
        List<RuleText> rules = MANUAL.edition("18").orElseThrow().clauses().stream()
                .filter(clause -> clause.number().startsWith("18.9"))
                .map(ClauseText::rules)
                .flatMap(List::stream)
                .toList();

        assertThat(rules).isNotEmpty().allSatisfy(rule -> {
            RuleText saved =
                    RuleForm.of(catalogue.kind(rule.kind()), rule).filledIn().orElseThrow();
            assertThat(catalogue.read(saved)).isEqualTo(catalogue.read(rule));
        });
    }
}
