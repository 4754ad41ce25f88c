package org.greenline.guidelines.merging;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Rules, and the lines within them, have no identity. This finds which item of a list became which of a later one. */
final class ItemMatcher {

    private static final double ALIKE = 0.4;

    private record Pair(int from, int to, double likeness) {}

    private ItemMatcher() {}

    /** By place: equal items first, then the most alike. If one of a shape is left on each side, it was replaced. */
    static Map<Integer, Integer> edits(List<JsonNode> from, List<JsonNode> to) {
        Map<Integer, Integer> matches = match(from, to, false);
        List<Integer> gone = unmatched(from, matches.keySet());
        List<Integer> fresh = unmatched(to, matches.values());
        for (int i : gone) {
            String shape = shapeOf(from.get(i));
            List<Integer> heirs =
                    fresh.stream().filter(j -> shapeOf(to.get(j)).equals(shape)).toList();
            if (heirs.size() == 1
                    && gone.stream()
                                    .filter(k -> shapeOf(from.get(k)).equals(shape))
                                    .count()
                            == 1) {
                matches.put(i, heirs.get(0));
            }
        }
        return matches;
    }

    /** Among what two sides added, the items that are about the same thing. */
    static Map<Integer, Integer> twins(List<JsonNode> ours, List<JsonNode> theirs) {
        return match(ours, theirs, true);
    }

    /** What a record is about, such as the type of a run card: its first field, if that is text. */
    static String nameOf(JsonNode node) {
        JsonNode first = node.isObject() && !node.isEmpty() ? node.iterator().next() : null;
        return first == null ? "" : first.isString() ? first.asString() : node.size() == 1 ? nameOf(first) : "";
    }

    static List<Integer> unmatched(List<JsonNode> items, Collection<Integer> matched) {
        return IntStream.range(0, items.size())
                .boxed()
                .filter(Predicate.not(Set.copyOf(matched)::contains))
                .toList();
    }

    private static Map<Integer, Integer> match(List<JsonNode> from, List<JsonNode> to, boolean sameName) {
        Map<Integer, Integer> matches = new HashMap<>();
        Map<JsonNode, Deque<Integer>> places = new HashMap<>();
        IntStream.range(0, to.size())
                .forEach(j -> places.computeIfAbsent(to.get(j), it -> new ArrayDeque<>())
                        .add(j));
        for (int i = 0; i < from.size(); i++) {
            Deque<Integer> equal = places.get(from.get(i));
            if (equal != null && !equal.isEmpty()) {
                matches.put(i, equal.remove());
            }
        }
        List<Pair> pairs = new ArrayList<>();
        Map<Integer, Set<String>> fresh =
                unmatched(to, matches.values()).stream().collect(toMap(j -> j, j -> leaves(to.get(j))));
        for (int i : unmatched(from, matches.keySet())) {
            JsonNode item = from.get(i);
            Set<String> leaves = leaves(item);
            fresh.forEach((j, others) -> {
                double likeness = 2.0
                        * leaves.stream().filter(others::contains).count()
                        / Math.max(1, leaves.size() + others.size());
                boolean named = nameOf(item).equals(nameOf(to.get(j)));
                if (likeness >= ALIKE && (named || !sameName)) {
                    pairs.add(new Pair(i, j, named ? likeness + 1 : likeness));
                }
            });
        }
        pairs.sort(comparingDouble(Pair::likeness)
                .reversed()
                .thenComparingInt(Pair::from)
                .thenComparingInt(Pair::to));
        for (Pair pair : pairs) {
            if (!matches.containsValue(pair.to())) {
                matches.putIfAbsent(pair.from(), pair.to());
            }
        }
        return matches;
    }

    private static String shapeOf(JsonNode node) {
        return node.propertyNames().stream().findFirst().orElse("");
    }

    private static Set<String> leaves(JsonNode node) {
        Set<String> leaves = new HashSet<>();
        collect("", node, leaves);
        return leaves;
    }

    private static void collect(String path, JsonNode node, Set<String> leaves) {
        if (node.isObject()) {
            node.properties().forEach(field -> collect(path + "/" + field.getKey(), field.getValue(), leaves));
        } else if (node.isArray()) {
            node.forEach(item -> collect(path, item, leaves));
        } else if (!node.isBoolean() || node.asBoolean()) {
            leaves.add(path + "=" + node);
        }
    }
}
