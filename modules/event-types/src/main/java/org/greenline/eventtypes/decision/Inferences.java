package org.greenline.eventtypes.decision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.decision.FactIndex.Condition;
import org.greenline.eventtypes.rules.Conditional;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.guidelines.Manual;

/** Draws the conclusions that follow from a call's facts, and traces each back to what was said. */
public final class Inferences {
    private record Step(Inference rule, int fact, Condition condition) {}

    private final FactIndex index;
    private final Map<String, List<Step>> byFact = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();

    public Inferences(Manual manual, FactIndex index) {
        this.index = index;
        manual.rules(Inference.KIND).forEach(cited -> {
            Inference rule = cited.rule();
            byFact.computeIfAbsent(rule.fact(), fact -> new ArrayList<>())
                    .add(new Step(rule, index.register(rule.fact()), index.register(rule)));
        });
        Set<String> placed = new HashSet<>();
        byFact.keySet().forEach(fact -> placeAfterItsPremises(fact, placed));
    }

    /** The stated facts and all that follows from them, except what an answer has ruled out. */
    BitSet from(BitSet stated, BitSet ruledOut) {
        BitSet facts = (BitSet) stated.clone();
        for (Step step : steps) {
            if (!ruledOut.get(step.fact()) && step.condition().holds(facts)) {
                facts.set(step.fact());
            }
        }
        return facts;
    }

    /** The words and answers that make a rule's condition hold. */
    Set<String> grounds(Conditional rule, BitSet facts, Map<String, String> sources) {
        Set<String> grounds = new LinkedHashSet<>();
        trace(rule, facts, sources, new HashSet<>(), grounds);
        return grounds;
    }

    /** The words and answers that one fact rests on. */
    Set<String> grounds(String fact, BitSet facts, Map<String, String> sources) {
        Set<String> grounds = new LinkedHashSet<>();
        trace(fact, facts, sources, new HashSet<>(), grounds);
        return grounds;
    }

    private void trace(
            Conditional rule, BitSet facts, Map<String, String> sources, Set<String> seen, Set<String> grounds) {
        Stream<String> oneOfAny =
                rule.any().stream().filter(fact -> index.holds(fact, facts)).limit(1);
        Stream.concat(rule.all().stream(), oneOfAny).forEach(fact -> trace(fact, facts, sources, seen, grounds));
    }

    private void trace(String fact, BitSet facts, Map<String, String> sources, Set<String> seen, Set<String> grounds) {
        String source = sources.get(fact);
        if (source != null) {
            grounds.add(source);
        } else if (seen.add(fact)) {
            byFact.getOrDefault(fact, List.of()).stream()
                    .filter(step -> step.condition().holds(facts))
                    .findFirst()
                    .ifPresent(step -> trace(step.rule(), facts, sources, seen, grounds));
        }
    }

    /** In this order one pass is enough, wherever in the manual each inference stands. */
    private void placeAfterItsPremises(String fact, Set<String> placed) {
        if (placed.add(fact)) {
            for (Step step : byFact.getOrDefault(fact, List.of())) {
                Stream.of(step.rule().all(), step.rule().any(), step.rule().unless())
                        .flatMap(List::stream)
                        .forEach(premise -> placeAfterItsPremises(premise, placed));
                steps.add(step);
            }
        }
    }

    /** What follows from the words and the answers. An answer outweighs the words. */
    BitSet from(BitSet heard, List<Questionnaire.Answer> given) {
        BitSet ruledOut = new BitSet();
        given.forEach(answer -> ruledOut.or(answer.rulesOut()));
        BitSet stated = (BitSet) heard.clone();
        stated.andNot(ruledOut);
        given.forEach(answer -> stated.or(answer.establishes()));
        return from(stated, ruledOut);
    }
}
