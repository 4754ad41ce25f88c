package org.greenline.guidelines.drafting;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ExampleCheck;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.WorkedExample;
import org.greenline.kernel.Citation;

/**
 * What a change does to the manual's worked examples.
 *
 * @param total how many the manual has with the change, all of which are run
 * @param altered those with another answer, and those removed: each is a promise of the manual that the change withdraws
 */
public record ExampleChanges(int total, List<Entry> altered, List<Entry> added) {

    public record Entry(Citation clause, String words) {}

    static final ExampleChanges NONE = new ExampleChanges(0, List.of(), List.of());

    static ExampleChanges between(Manual published, Manual drafted, RuleCatalogue catalogue) {
        List<Cited<WorkedExample>> before = ExampleCheck.examplesIn(published, catalogue);
        List<Cited<WorkedExample>> after = ExampleCheck.examplesIn(drafted, catalogue);
        Map<String, Cited<WorkedExample>> now =
                after.stream().collect(toMap(it -> it.rule().question(), it -> it, (first, twin) -> first));
        Set<String> asked = before.stream().map(it -> it.rule().question()).collect(toSet());
        List<Entry> altered = new ArrayList<>();
        for (Cited<WorkedExample> cited : before) {
            WorkedExample old = cited.rule();
            Cited<WorkedExample> successor = now.get(old.question());
            if (successor == null) {
                String answer = old.answerBy(drafted);
                altered.add(new Entry(
                        cited.citation(),
                        "Removed. " + old.describe()
                                + (answer.equals(old.expected())
                                        ? " It would still hold."
                                        : " It would have broken: it now gives " + answer + ".")));
            } else if (!successor.rule().expected().equals(old.expected())) {
                altered.add(new Entry(
                        successor.citation(),
                        "Changed. %s was %s, and becomes %s."
                                .formatted(
                                        old.question(),
                                        old.expected(),
                                        successor.rule().expected())));
            }
        }
        return new ExampleChanges(
                after.size(),
                altered,
                after.stream()
                        .filter(it -> !asked.contains(it.rule().question()))
                        .map(it -> new Entry(it.citation(), it.rule().describe()))
                        .toList());
    }
}
