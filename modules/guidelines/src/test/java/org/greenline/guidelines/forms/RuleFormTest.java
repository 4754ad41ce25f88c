package org.greenline.guidelines.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.greenline.guidelines.Samples.CARD;
import static org.greenline.guidelines.Samples.LIMIT;
import static org.greenline.guidelines.Samples.limit;

import java.util.List;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.Samples.Card;
import org.greenline.guidelines.Samples.Kind;
import org.greenline.guidelines.Samples.Need;
import org.greenline.guidelines.forms.RuleField.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFormTest {
    private static final RuleText STORED = new RuleText("card", """
            {"name": "Fire", "lead": "chief", "words": ["smoke", "flames"],
             "needs": [{"count": 2, "kinds": ["water_tender", "engine"]}]}""");

    @Test
    void eachComponentGetsALabelAndAFittingControl() {
        assertThat(RuleForm.blank(LIMIT).rows())
                .extracting(RuleForm.Row::label, row -> row.field().control())
                .containsExactly(
                        tuple("Type", Control.PICK),
                        tuple("Gallons", Control.NUMBER),
                        tuple("Law shared", Control.CHECK));
    }

    @Test
    void aFormLeftAloneGivesBackTheSameRule() {
        RuleForm form = RuleForm.of(CARD, STORED);
        ((EnumSetField) last(form, "Kinds")).setChosen(new String[] {"ENGINE", "WATER_TENDER"});

        assertThat(form.filledIn().orElseThrow().read(CARD)).isEqualTo(STORED.read(CARD));
    }

    @Test
    void listsCanBeAddedToAndReordered() {
        RuleForm form = RuleForm.of(CARD, STORED);
        RecordListField needs = (RecordListField) last(form, "Needs");
        needs.add();
        ((ValueField) last(form, "Count")).setText(" 1 ");
        ((EnumSetField) last(form, "Kinds")).setChosen(new String[] {"CHIEF"});
        needs.raise(last(form, "Need 2"));
        needs.remove(last(form, "Need 2"));
        ((ValueField) last(form, "Words")).setText("smoke\r\n\r\n glow ");
        ((ValueField) last(form, "Lead")).setText("");

        assertThat(form.filledIn().orElseThrow().read(CARD))
                .isEqualTo(new Card(
                        "Fire", null, null, List.of(new Need(1, List.of(Kind.CHIEF))), List.of("smoke", "glow")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ten", "NaN", "1e999", "5 gallons", ""})
    void whatIsNoNumberIsKeptAndFaultedBesideItsField(String typed) {
        RuleForm form = RuleForm.of(LIMIT, limit(5));
        ValueField gallons = (ValueField) last(form, "Gallons");
        gallons.setText(typed);

        assertThat(form.filledIn()).isEmpty();
        assertThat(gallons.getText()).isEqualTo(typed);
        assertThat(gallons.error()).isNotEmpty();

        gallons.setText("7.5");
        assertThat(form.filledIn().orElseThrow().read(LIMIT).gallons()).isEqualTo(7.5);
        assertThat(gallons.error()).isEmpty();
    }

    private static RuleField last(RuleForm form, String label) {
        return form.rows().stream()
                .filter(row -> row.label().equals(label))
                .reduce((a, b) -> b)
                .orElseThrow()
                .field();
    }
}
