package org.greenline.eventtypes.decision;

import java.util.List;
import org.greenline.eventtypes.Caution;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.rules.NoFit;
import org.greenline.guidelines.Manual;

/** The rules of one manual that decide a call's type, compiled. */
public record AdviceRules(
        EventCatalogue catalogue,
        FactIndex index,
        Inferences inferences,
        DecisionTable table,
        Questionnaire questionnaire,
        SignTable signs,
        List<Caution> noFit) {

    public static AdviceRules of(Manual manual) {
        return manual.compiled(AdviceRules.class, AdviceRules::compile);
    }

    private static AdviceRules compile(Manual manual) {
        FactIndex index = new FactIndex();
        return new AdviceRules(
                EventCatalogue.of(manual),
                index,
                new Inferences(manual, index),
                new DecisionTable(manual, index),
                new Questionnaire(manual, index),
                new SignTable(manual, index),
                manual.rules(NoFit.KIND).stream()
                        .map(it -> new Caution(it.rule().text(), it.citation()))
                        .toList());
    }
}
