package org.greenline.eventtypes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.eventtypes.rules.NoFit;
import org.greenline.eventtypes.rules.Notification;
import org.greenline.eventtypes.rules.QuestionRule;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.eventtypes.rules.Warning;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.EventCode;

/**
 * Checks what several manuals would have advised first on recorded calls. Reading the words is the costly part, so
 * manuals with one vocabulary share one reading of each call. Threads can share this, but not a call.
 */
public final class AdviceReplay {
    private static final List<RuleKind<?>> ADVISING = new EventTypeRuleKinds().kinds();

    /** These act on facts and types, and so have no say in how words are read. */
    private static final List<RuleKind<?>> DECIDING = List.of(
            TypeEntry.KIND,
            Criterion.KIND,
            Inference.KIND,
            QuestionRule.KIND,
            Warning.KIND,
            NoFit.KIND,
            Notification.KIND,
            ShownNearby.KIND,
            RepeatedReports.KIND);

    private static final List<RuleKind<?>> READING =
            ADVISING.stream().filter(kind -> !DECIDING.contains(kind)).toList();

    private final Map<List<RuleText>, CallReader> byVocabulary = new ConcurrentHashMap<>();
    private final Map<Manual, CallReader> readers = new ConcurrentHashMap<>();

    /** Whether the two are bound to advise the same on every call. */
    public static boolean alike(Manual one, Manual other) {
        return rules(one, ADVISING).equals(rules(other, ADVISING));
    }

    /** The first advice on this call by any manual. An answer that the manual no longer offers is left out. */
    public Function<Manual, Optional<Cited<EventCode>>> call(
            String narrative, Map<String, String> answers, boolean fireSeason) {
        Map<CallReader, Set<String>> readings = new HashMap<>();
        return manual -> {
            Set<String> heard = readings.computeIfAbsent(
                    readers.computeIfAbsent(manual, this::reader),
                    reader -> reader.read(narrative).keySet());
            return EventCatalogue.of(manual)
                    .find(narrative)
                    .filter(type -> answers.isEmpty() && !type.unused() && !type.upgradeOnly())
                    .map(type -> new Cited<>(type.code(), type.citation()))
                    .or(() -> FirstChoice.of(manual)
                            .leader(heard, answers, fireSeason)
                            .map(row -> new Cited<>(row.type().code(), row.citation())));
        };
    }

    private CallReader reader(Manual manual) {
        return byVocabulary.computeIfAbsent(rules(manual, READING), vocabulary -> CallReader.of(manual));
    }

    private static List<RuleText> rules(Manual manual, List<RuleKind<?>> kinds) {
        List<String> names = kinds.stream().map(RuleKind::name).toList();
        return manual.editions().stream()
                .flatMap(edition -> edition.clauses().stream())
                .flatMap(clause -> clause.rules().stream())
                .filter(rule -> names.contains(rule.kind()))
                .toList();
    }
}
