package org.greenline.guidelines.comparison;

import static java.util.stream.Collectors.toSet;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.forms.RuleForm;

/** Compares two lists of rules. Rules have no identity, so an edited rule is recognised by its kind and its words. */
final class RuleChanges {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final double ALIKE = 0.4;

    /** @param value equal for two rules that mean the same, however their JSON is laid out */
    private record Read(RuleText text, Object value, String words, Set<String> vocabulary) {}

    private record Pairing(int before, int after, double likeness) {}

    private final RuleCatalogue catalogue;

    RuleChanges(RuleCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    MarkedRules all(List<RuleText> rules, Mark mark) {
        MarkedRules marked = new MarkedRules(catalogue);
        rules.forEach(rule -> marked.add(rule, mark));
        return marked;
    }

    MarkedRules between(List<RuleText> before, List<RuleText> after) {
        if (before.equals(after)) {
            return all(after, Mark.KEPT);
        }
        List<Read> old = before.stream().map(this::read).toList();
        List<Read> now = after.stream().map(this::read).toList();
        Set<Integer> dropped = new HashSet<>();
        Set<Integer> fresh = new HashSet<>();
        DiffUtils.diff(values(old), values(now)).getDeltas().forEach(delta -> {
            IntStream.range(0, delta.getSource().size())
                    .forEach(i -> dropped.add(delta.getSource().getPosition() + i));
            IntStream.range(0, delta.getTarget().size())
                    .forEach(i -> fresh.add(delta.getTarget().getPosition() + i));
        });

        Map<Integer, Read> origins = new HashMap<>();
        for (Pairing pairing : pairings(old, dropped, now, fresh)) {
            if (!origins.containsKey(pairing.after()) && dropped.remove(pairing.before())) {
                origins.put(pairing.after(), old.get(pairing.before()));
            }
        }

        MarkedRules marked = new MarkedRules(catalogue);
        for (int i = 0; i < now.size(); i++) {
            Read rule = now.get(i);
            Read origin = origins.get(i);
            if (origin == null) {
                marked.add(rule.text(), fresh.contains(i) ? Mark.ADDED : Mark.KEPT);
            } else {
                marked.addEdited(origin.text(), rule.text(), edited(origin, rule));
            }
        }
        dropped.stream().sorted().forEach(i -> marked.add(before.get(i), Mark.REMOVED));
        return marked;
    }

    /** No change may hide from an approver, even one that the rule's own description does not mention. */
    private Wording edited(Read before, Read after) {
        if (before.value().equals(after.value())) {
            return Wording.between(before.words(), after.words() + " (Moved among the rules.)");
        }
        if (before.words().equals(after.words())) {
            return Wording.between(spelledOut(before), spelledOut(after));
        }
        return Wording.between(before.words(), after.words());
    }

    private String spelledOut(Read rule) {
        return catalogue.readable(rule.text()).isEmpty()
                ? rule.words()
                : rule.words() + " ("
                        + RuleForm.of(catalogue.kind(rule.text().kind()), rule.text())
                                .inWords() + ")";
    }

    /** Likeliest first. */
    private static List<Pairing> pairings(List<Read> old, Set<Integer> dropped, List<Read> now, Set<Integer> fresh) {
        List<Pairing> pairings = new ArrayList<>();
        for (int i : dropped) {
            for (int j : fresh) {
                double likeness = likeness(old.get(i), now.get(j));
                if (likeness >= ALIKE) {
                    pairings.add(new Pairing(i, j, likeness));
                }
            }
        }
        pairings.sort(Comparator.comparingDouble(Pairing::likeness)
                .reversed()
                .thenComparingInt(Pairing::before)
                .thenComparingInt(Pairing::after));
        return pairings;
    }

    private static double likeness(Read a, Read b) {
        if (!a.text().kind().equals(b.text().kind())) {
            return 0;
        }
        long shared = a.vocabulary().stream().filter(b.vocabulary()::contains).count();
        return 2.0 * shared / Math.max(1, a.vocabulary().size() + b.vocabulary().size());
    }

    private Read read(RuleText rule) {
        String words = catalogue.describe(rule);
        Object value = catalogue.readable(rule).map(Object.class::cast).orElse(rule);
        return new Read(rule, value, words, SPACES.splitAsStream(words).collect(toSet()));
    }

    private static List<Object> values(List<Read> rules) {
        return rules.stream().map(Read::value).toList();
    }
}
