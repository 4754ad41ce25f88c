package org.greenline.eventtypes;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.decision.FirstChoice;
import org.greenline.eventtypes.reading.CallReader;
import org.greenline.eventtypes.reading.CallReading;
import org.greenline.eventtypes.rules.Attribution;
import org.greenline.eventtypes.rules.Conditional;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Inference;
import org.greenline.eventtypes.rules.Pairing;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;

/**
 * A fact that a new word could be given, and how near that would bring some calls to a type.
 *
 * @param saidAs a few of the words that it has now
 */
public record Meaning(String fact, List<String> saidAs, Bearing bearing) {
    private static final int WORDS_SHOWN = 3;

    public enum Bearing {
        /** With it, the type leads on one of the calls at least. */
        DECIDES,
        /** The type's criteria ask for it, or for something that follows from it. */
        CONTRIBUTES,
        NONE
    }

    /** Every fact that has words, those that lead to the type first, and then those with the most words. */
    public static List<Meaning> toward(EventCode type, List<String> calls, boolean fireSeason, Manual manual) {
        List<CallReading> missed = calls.stream()
                .map(call -> CallReader.of(manual).read(call))
                .distinct()
                .filter(heard -> !leads(type, heard, fireSeason, manual))
                .toList();
        Set<String> premises = premisesOf(type, manual);
        return wordsByFact(manual).entrySet().stream()
                .sorted(comparing(entry -> -phrasesOf(entry.getValue()).count()))
                .map(entry -> {
                    List<String> facts = Stream.concat(Stream.of(entry.getKey()), broader(entry.getValue()).stream())
                            .toList();
                    boolean decides =
                            missed.stream().anyMatch(heard -> leads(type, heard.with(facts), fireSeason, manual));
                    Bearing otherwise =
                            facts.stream().anyMatch(premises::contains) ? Bearing.CONTRIBUTES : Bearing.NONE;
                    return new Meaning(
                            entry.getKey(),
                            phrasesOf(entry.getValue()).limit(WORDS_SHOWN).toList(),
                            decides ? Bearing.DECIDES : otherwise);
                })
                .sorted(comparing(Meaning::bearing))
                .toList();
    }

    static Map<String, List<Cited<Words>>> wordsByFact(Manual manual) {
        return manual.rules(Words.KIND).stream()
                .collect(groupingBy(it -> it.rule().fact()));
    }

    /** What all of one fact's words establish besides, and so a new one must too. */
    static List<String> broader(List<Cited<Words>> alike) {
        return alike.get(0).rule().also().stream()
                .filter(fact -> alike.stream().allMatch(it -> it.rule().also().contains(fact)))
                .toList();
    }

    private static Stream<String> phrasesOf(List<Cited<Words>> alike) {
        return alike.stream().flatMap(it -> it.rule().phrases().stream());
    }

    private static boolean leads(EventCode type, CallReading heard, boolean fireSeason, Manual manual) {
        return FirstChoice.of(manual)
                .leader(heard, Map.of(), fireSeason)
                .filter(it -> it.rule().equals(type))
                .isPresent();
    }

    private static Set<String> premisesOf(EventCode type, Manual manual) {
        Set<String> premises = new HashSet<>();
        manual.rules(Criterion.KIND).stream()
                .filter(it -> it.rule().type().equals(type))
                .forEach(it -> add(it.rule(), premises));
        for (int known = 0; known < premises.size(); ) {
            known = premises.size();
            for (Cited<Inference> it : manual.rules(Inference.KIND)) {
                if (premises.contains(it.rule().fact())) {
                    add(it.rule(), premises);
                }
            }
            for (Cited<Attribution> it : manual.rules(Attribution.KIND)) {
                for (Attribution.Subject subject : it.rule().subjects()) {
                    if (premises.contains(subject.fact())) {
                        premises.addAll(it.rule().said());
                        premises.addAll(subject.things());
                    }
                }
            }
            for (Cited<Pairing> it : manual.rules(Pairing.KIND)) {
                if (premises.contains(it.rule().fact())) {
                    premises.addAll(it.rule().first());
                    premises.addAll(it.rule().then());
                }
            }
        }
        return premises;
    }

    private static void add(Conditional rule, Set<String> premises) {
        premises.addAll(rule.all());
        premises.addAll(rule.any());
    }
}
