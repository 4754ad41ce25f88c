package org.greenline.eventtypes.rules;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.forms.ValueExplainer;
import org.greenline.kernel.EventCode;

/** Says what a criterion's weight means, and which other types' criteria lie nearest to it. */
public final class WeightScale implements ValueExplainer {
    private static final int NEAREST = 2;

    @Override
    public String explain(String typed, Map<String, String> rule, Manual manual) {
        if (!typed.matches("-?\\d{1,9}")) {
            return "Type a whole number to see which types lie just above and below it.";
        }
        int weight = Integer.parseInt(typed);
        List<Criterion> others = manual.rules(Criterion.KIND).stream()
                .map(Cited::rule)
                .filter(it -> !it.type().text().equalsIgnoreCase(rule.get("type")))
                .sorted(comparingInt(it -> Math.abs(it.weight() - weight)))
                .toList();
        String above = nearest(others, it -> it > weight);
        String level = nearest(others, it -> it == weight);
        String below = nearest(others, it -> it < weight);
        return meaning(weight)
                + (above.isEmpty() ? "\nNo other type outweighs it." : "\nJust above: " + above)
                + (level.isEmpty() ? "" : "\nLevel with it: " + level)
                + (below.isEmpty() ? "\nIt outweighs no other type." : "\nJust below: " + below);
    }

    private static String meaning(int weight) {
        if (weight < Criterion.FIRM) {
            return weight + " is only a guess: the call taker is still asked what the call is about.";
        }
        return weight
                + (weight < Criterion.STATED
                        ? " is a firm fit, on what may prove true."
                        : " is for what the caller has said outright. A graver type that is also said outright still leads.");
    }

    private static String nearest(List<Criterion> nearestFirst, IntPredicate side) {
        Set<EventCode> named = new HashSet<>();
        return nearestFirst.stream()
                .filter(it -> side.test(it.weight()) && named.add(it.type()))
                .limit(NEAREST)
                .map(it -> it.type() + " at " + it.weight() + " (" + it.reason() + ")")
                .collect(joining("; "));
    }
}
