package org.greenline.guidelines.forms;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.guidelines.WorkedExample;

/** The few kinds of rule that fit a clause, best first, and all the others by name. */
public record KindOffer(List<OfferedKind> fitting, List<OfferedKind> others) {
    public static final int FEW = 7;

    public record OfferedKind(String kind, String name, String purpose) {
        public static OfferedKind of(RuleKind<?> kind) {
            RuleGuide guide = kind.type().getAnnotation(RuleGuide.class);
            return new OfferedKind(kind.name(), kind.label(), guide == null ? "" : guide.purpose());
        }
    }

    /** Goes by the nearest rules: the clause's own, else its neighbours', else its document's. */
    public static KindOffer forClause(int place, List<ClauseText> document, RuleCatalogue catalogue) {
        List<ClauseText> neighbours = document.subList(Math.max(0, place - 1), Math.min(document.size(), place + 2));
        List<RuleKind<?>> nearest = Stream.of(List.of(document.get(place)), neighbours, document)
                .map(clauses -> heldBy(clauses, catalogue))
                .filter(kinds -> !kinds.isEmpty())
                .findFirst()
                .orElseGet(() ->
                        catalogue.kinds().stream().filter(KindOffer::comesFirst).toList());
        Set<Class<?>> types = nearest.stream().map(RuleKind::type).collect(toSet());
        List<RuleKind<?>> related = Stream.of(
                        nearest.stream(),
                        catalogue.kinds().stream().filter(kind -> goesBeside(kind, types)),
                        heldBy(neighbours, catalogue).stream())
                .flatMap(kinds -> kinds)
                .distinct()
                .toList();
        List<RuleKind<?>> examples =
                related.stream().filter(KindOffer::isExample).limit(2).toList();
        List<OfferedKind> fitting = Stream.concat(
                        related.stream().filter(kind -> !isExample(kind)).limit(FEW - examples.size()),
                        examples.stream())
                .map(OfferedKind::of)
                .toList();
        return new KindOffer(
                fitting,
                catalogue.kinds().stream()
                        .map(OfferedKind::of)
                        .filter(kind -> !fitting.contains(kind))
                        .sorted(comparing(OfferedKind::name, String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }

    /** The commonest first. */
    private static List<RuleKind<?>> heldBy(List<ClauseText> clauses, RuleCatalogue catalogue) {
        Map<String, Long> counts = clauses.stream()
                .flatMap(clause -> clause.rules().stream())
                .collect(groupingBy(RuleText::kind, counting()));
        return catalogue.kinds().stream()
                .filter(kind -> counts.containsKey(kind.name()))
                .sorted(comparing(kind -> -counts.getOrDefault(kind.name(), 0L)))
                .toList();
    }

    private static boolean comesFirst(RuleKind<?> kind) {
        RuleGuide guide = kind.type().getAnnotation(RuleGuide.class);
        return guide != null && guide.first();
    }

    private static boolean goesBeside(RuleKind<?> kind, Set<Class<?>> held) {
        RuleGuide guide = kind.type().getAnnotation(RuleGuide.class);
        return guide != null && Arrays.stream(guide.beside()).anyMatch(held::contains);
    }

    private static boolean isExample(RuleKind<?> kind) {
        return WorkedExample.isKind(kind.name());
    }
}
