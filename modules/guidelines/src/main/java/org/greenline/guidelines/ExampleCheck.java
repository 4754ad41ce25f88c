package org.greenline.guidelines;

import java.util.ArrayList;
import java.util.List;

/** Runs every worked example of a manual. */
public final class ExampleCheck {

    private record Faults(List<Finding> all) {}

    private ExampleCheck() {}

    public static List<Cited<WorkedExample>> examplesIn(Manual manual, RuleCatalogue catalogue) {
        return catalogue.kinds().stream()
                .filter(kind -> WorkedExample.isKind(kind.name()))
                .flatMap(kind -> manual.rules(kind).stream())
                .map(cited -> new Cited<>((WorkedExample) cited.rule(), cited.citation()))
                .toList();
    }

    /** A fault for each one that is broken. */
    public static List<Finding> of(Manual manual, RuleCatalogue catalogue) {
        return manual.compiled(Faults.class, it -> run(it, catalogue)).all();
    }

    private static Faults run(Manual manual, RuleCatalogue catalogue) {
        List<Finding> faults = new ArrayList<>();
        for (Cited<WorkedExample> cited : examplesIn(manual, catalogue)) {
            WorkedExample example = cited.rule();
            String answer = example.answerBy(manual);
            if (!answer.equals(example.expected())) {
                faults.add(Finding.fault(
                        "A worked example is broken. %s should give %s, but gives %s. Change the rule, or the example."
                                .formatted(example.question(), example.expected(), answer),
                        cited.citation()));
            }
        }
        return new Faults(List.copyOf(faults));
    }
}
