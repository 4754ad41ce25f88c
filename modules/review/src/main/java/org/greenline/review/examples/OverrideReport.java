package org.greenline.review.examples;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Where dispatchers overrode the advice in a period.
 *
 * @param calls the overridden ones, newest first
 * @param total how many calls there were, overridden or not
 * @param cut whether the period had too many, so that everything is counted from the oldest of these calls on
 * @param pairs the most frequent first
 */
public record OverrideReport(List<OverriddenCall> calls, long total, boolean cut, List<Pair> pairs) {
    private static final int MOST_WORDS = 60;

    /**
     * The calls on which one advice gave way to one type.
     *
     * @param advised empty if nothing was
     * @param soAdvised how many calls had that advice, overridden or not
     * @param words the most frequent first
     */
    public record Pair(
            String advised, String chosen, long soAdvised, List<OverriddenCall> calls, List<UnknownWord> words) {

        public long rightToday() {
            return calls.stream().filter(OverriddenCall::rightToday).count();
        }
    }

    /** A word counts once in a call. It is {@code drafted} if a revision that is not yet in force has it. */
    public record UnknownWord(String word, long calls, boolean drafted) {}

    static OverrideReport of(List<OverriddenCall> calls, Map<String, Long> byAdvice, boolean cut, Set<String> drafted) {
        List<Pair> pairs =
                calls.stream().collect(groupingBy(it -> List.of(it.advised(), it.chosen()))).values().stream()
                        .map(alike -> new Pair(
                                alike.get(0).advised(),
                                alike.get(0).chosen(),
                                byAdvice.getOrDefault(alike.get(0).advised(), 0L),
                                alike,
                                wordsOf(alike, drafted)))
                        .sorted(comparingLong((Pair it) -> -it.calls().size())
                                .thenComparing(Pair::advised)
                                .thenComparing(Pair::chosen))
                        .toList();
        return new OverrideReport(
                calls, byAdvice.values().stream().mapToLong(Long::longValue).sum(), cut, pairs);
    }

    public Optional<Pair> pair(String advised, String chosen) {
        return pairs.stream()
                .filter(it -> it.advised().equals(advised) && it.chosen().equals(chosen))
                .findFirst();
    }

    private static List<UnknownWord> wordsOf(List<OverriddenCall> calls, Set<String> drafted) {
        return calls.stream()
                .flatMap(call -> call.words().unknown().stream())
                .collect(groupingBy(Function.identity(), counting()))
                .entrySet()
                .stream()
                .map(it -> new UnknownWord(it.getKey(), it.getValue(), drafted.contains(it.getKey())))
                .sorted(comparingLong((UnknownWord it) -> -it.calls()).thenComparing(UnknownWord::word))
                .limit(MOST_WORDS)
                .toList();
    }
}
