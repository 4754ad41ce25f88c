package org.greenline.guidelines.merging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.data.DataFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * Lays the changes that lead from a base to "theirs" over "ours". Changes to different things are all kept, down to the
 * fields of a rule. Where both sides changed the same thing, ours stands and the clause is a clash.
 */
public final class ClauseMerge {

    /** One clause as each side has it; absent where that side has none. */
    public record Versions(
            String key,
            @Nullable ClauseText base,
            @Nullable ClauseText ours,
            @Nullable ClauseText theirs) {}

    public record Merged(List<ClauseText> clauses, List<Versions> clashes) {}

    private final RuleCatalogue catalogue;

    public ClauseMerge(RuleCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    public Merged of(List<ClauseText> base, List<ClauseText> ours, List<ClauseText> theirs) {
        Map<String, ClauseText> inBase = byKey(base);
        Map<String, ClauseText> inOurs = byKey(ours);
        Map<String, ClauseText> inTheirs = byKey(theirs);
        List<ClauseText> clauses = new ArrayList<>();
        List<Versions> clashes = new ArrayList<>();
        for (String key : MergedOrder.of(
                keys(base),
                keys(ours),
                keys(theirs),
                it -> requireNonNull(inOurs.getOrDefault(it, inTheirs.get(it))).depth())) {
            Versions versions = new Versions(key, inBase.get(key), inOurs.get(key), inTheirs.get(key));
            Optional<ClauseText> kept = settled(versions, false);
            kept.ifPresent(clauses::add);
            if (!kept.equals(settled(versions, true))) {
                clashes.add(versions);
            }
        }
        return new Merged(clauses, clashes);
    }

    /** The clause with whatever clashes in it decided for one side; empty if it is then retired. */
    public Optional<ClauseText> settled(Versions versions, boolean theirsWin) {
        ClauseText base = versions.base();
        ClauseText ours = versions.ours();
        ClauseText theirs = versions.theirs();
        if (alike(theirs, base) || alike(theirs, ours)) {
            return Optional.ofNullable(ours);
        }
        if (alike(ours, base)) {
            return Optional.ofNullable(theirs);
        }
        if (base == null || ours == null || theirs == null) {
            return Optional.ofNullable(theirsWin ? theirs : ours);
        }
        Parts parts = new Parts(base, ours, theirs, theirsWin);
        return Optional.of(new ClauseText(
                versions.key(),
                parts.of(ClauseText::number),
                parts.of(ClauseText::depth),
                parts.of(ClauseText::heading),
                parts.of(ClauseText::text),
                parts.of(ClauseText::note),
                rules(base.rules(), ours.rules(), theirs.rules(), theirsWin)));
    }

    private record Parts(ClauseText base, ClauseText ours, ClauseText theirs, boolean theirsWin) {
        <T> T of(Function<ClauseText, T> part) {
            boolean theyChanged = !part.apply(theirs).equals(part.apply(base));
            boolean weChanged = !part.apply(ours).equals(part.apply(base));
            return part.apply(theyChanged && (theirsWin || !weChanged) ? theirs : ours);
        }
    }

    private List<RuleText> rules(List<RuleText> base, List<RuleText> ours, List<RuleText> theirs, boolean theirsWin) {
        Map<JsonNode, RuleText> asStored = new HashMap<>();
        Stream.concat(ours.stream(), theirs.stream()).forEach(rule -> asStored.putIfAbsent(tree(rule), rule));
        List<RuleText> merged = new JsonMerge(theirsWin)
                .of(trees(base), trees(ours), trees(theirs))
                .valueStream()
                .map(rule -> asStored.getOrDefault(
                        rule,
                        new RuleText(
                                rule.propertyNames().iterator().next(),
                                rule.iterator().next().toString())))
                .toList();
        // Two sound edits can make a rule that is not sound.
        boolean sound = merged.stream()
                .allMatch(rule ->
                        asStored.containsValue(rule) || catalogue.readable(rule).isPresent());
        return sound ? merged : theirsWin ? theirs : ours;
    }

    private boolean alike(@Nullable ClauseText one, @Nullable ClauseText other) {
        if (one == null || other == null || one.equals(other)) {
            return Objects.equals(one, other);
        }
        return one.with(List.of()).equals(other.with(List.of()))
                && trees(one.rules()).equals(trees(other.rules()));
    }

    private JsonNode trees(List<RuleText> rules) {
        ArrayNode trees = DataFormat.JSON.createArrayNode();
        rules.forEach(rule -> trees.add(tree(rule)));
        return trees;
    }

    /** Equal for two rules that mean the same, however their JSON was laid out. */
    private JsonNode tree(RuleText rule) {
        String json = catalogue.readable(rule).map(RuleText::jsonOf).orElse(rule.json());
        return DataFormat.JSON.createObjectNode().set(rule.kind(), DataFormat.JSON.readTree(json));
    }

    private static List<String> keys(List<ClauseText> clauses) {
        return clauses.stream().map(ClauseText::key).toList();
    }

    private static Map<String, ClauseText> byKey(List<ClauseText> clauses) {
        return clauses.stream().collect(toMap(ClauseText::key, clause -> clause));
    }
}
