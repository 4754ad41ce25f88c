package org.greenline.eventtypes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.eventtypes.rules.EventTypeRuleKinds;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.EventCode;

/**
 * Checks what several manuals would have advised first on recorded calls. Reading the words is the costly part, so
 * manuals with one vocabulary share one reading of each call.
 */
public final class AdviceReplay {
    private static final List<RuleKind<?>> ADVISING = new EventTypeRuleKinds().kinds();

    private AdviceReplay() {}

    /** Whether the two are bound to advise the same on every call. */
    public static boolean alike(Manual one, Manual other) {
        return rules(one, ADVISING).equals(rules(other, ADVISING));
    }

    /** The first advice on this call by any manual. An answer that the manual no longer offers is left out. For one thread. */
    public static Function<Manual, Optional<Cited<EventCode>>> call(
            String narrative, Map<String, String> answers, boolean fireSeason) {
        Map<CallReader, CallReading> readings = new HashMap<>();
        return manual -> {
            CallReading heard = readings.computeIfAbsent(CallReader.of(manual), reader -> reader.read(narrative));
            return EventCatalogue.of(manual)
                    .find(narrative)
                    .filter(type -> answers.isEmpty() && !type.unused() && !type.upgradeOnly())
                    .map(type -> new Cited<>(type.code(), type.citation()))
                    .or(() -> FirstChoice.of(manual).leader(heard, answers, fireSeason));
        };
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
