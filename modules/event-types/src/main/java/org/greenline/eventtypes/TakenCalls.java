package org.greenline.eventtypes;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.greenline.eventtypes.rules.Criterion;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;

/**
 * Finds calls that new criteria would take from other types. Besides the worked examples as they are, it tries each with
 * the new criteria's words added, as a caller might mention them in passing. So it needs no past calls.
 */
public final class TakenCalls {

    private static final int WORDINGS = 3;

    /** A call that one type had, and another would get. */
    public record Taken(String call, EventCode was, EventCode becomes) {}

    private TakenCalls() {}

    /** The criteria that the drafted manual has and the published one lacks. */
    public static List<Cited<Criterion>> newCriteria(Manual published, Manual drafted) {
        Set<Criterion> old =
                published.rules(Criterion.KIND).stream().map(Cited::rule).collect(toSet());
        return drafted.rules(Criterion.KIND).stream()
                .filter(it -> !old.contains(it.rule()))
                .toList();
    }

    /** Among the examples and their variations, the shortest first. */
    public static List<Taken> by(Criterion criterion, Manual published, Manual drafted) {
        List<String> additions = Stream.concat(
                        Stream.of(""), wordsFor(criterion, drafted).stream().map(words -> ", " + words))
                .toList();
        return published.rules(CallExample.KIND).stream()
                .map(Cited::rule)
                .flatMap(example -> additions.stream()
                        .flatMap(words -> of(
                                example.call() + words, example.seasons().get(0), criterion.type(), published, drafted)
                                .stream())
                        .filter(taken -> !wasGuessed(taken, example.seasons().get(0), published))
                        .limit(1))
                .sorted(comparingInt(taken -> taken.call().length()))
                .toList();
    }

    public static Optional<Taken> of(
            String call, boolean fireSeason, EventCode taker, Manual published, Manual drafted) {
        return Advisor.of(drafted)
                .first(call, fireSeason)
                .filter(taker::equals)
                .flatMap(type -> Advisor.of(published).first(call, fireSeason))
                .filter(was -> !was.equals(taker))
                .map(was -> new Taken(call, was, taker));
    }

    /** Any new phrase can tip a guess at a made-up call, which says nothing against the criterion. */
    private static boolean wasGuessed(Taken taken, boolean fireSeason, Manual published) {
        return Advisor.of(published)
                .advise(taken.call(), Map.of(), fireSeason)
                .candidates()
                .get(0)
                .guess();
    }

    /** A few ways of saying each fact that the criterion asks for, and one of saying them all. */
    private static List<String> wordsFor(Criterion criterion, Manual manual) {
        Stream<String> singly = Stream.concat(criterion.all().stream(), criterion.any().stream())
                .flatMap(fact -> phrases(fact, manual).limit(WORDINGS));
        String together = Stream.concat(
                        criterion.all().stream(), criterion.any().stream().limit(1))
                .flatMap(fact -> phrases(fact, manual).limit(1))
                .collect(joining(", "));
        return Stream.concat(singly, Stream.of(together))
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
    }

    private static Stream<String> phrases(String fact, Manual manual) {
        return manual.rules(Words.KIND).stream()
                .map(Cited::rule)
                .filter(words -> words.fact().equals(fact))
                .flatMap(words -> words.phrases().stream());
    }
}
