package org.greenline.eventtypes.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.greenline.eventtypes.rules.Attribution;
import org.greenline.eventtypes.rules.Pairing;

/** The facts that one call names, each with where it is named and whether it is meant. */
final class Mentions {
    private record Mention(Span span, Stance stance) {}

    private record Pair(Mention earlier, Mention later) {
        Mention joined() {
            return new Mention(
                    earlier.span().through(later.span()), earlier.stance().with(later.stance()));
        }

        boolean includes(Mention mention) {
            return earlier.span().covers(mention.span()) || later.span().covers(mention.span());
        }
    }

    /** A word read as said of one thing. */
    private record Reading(Mention word, Mention thing, String fact) {
        private static final int CLOSE = 3;

        boolean isClose() {
            return distance() <= CLOSE;
        }

        int distance() {
            // A word that takes in its thing, as "room going" does, is nearer than any neighbor.
            int after = word.span().wordsBefore(thing.span());
            return isBefore() ? thing.span().wordsBefore(word.span()) : after < 0 ? -1 : after + 1;
        }

        boolean isBefore() {
            return thing.span().wordsBefore(word.span()) >= 0;
        }

        /** Of two that end at the same word, "stove in the kitchen" says more than "kitchen". */
        boolean isCloserThan(Reading other) {
            if (distance() != other.distance()) {
                return distance() < other.distance();
            }
            if (isBefore() != other.isBefore()) {
                return isBefore();
            }
            return thing.span().covers(other.thing.span())
                    && !other.thing.span().covers(thing.span());
        }

        Mention joined() {
            return new Mention(thing.span().through(word.span()), word.stance());
        }
    }

    private final Map<String, List<Mention>> byFact = new HashMap<>();
    private final List<Span> setAside = new ArrayList<>();

    Mentions(List<Term> terms, Stance[] stances) {
        for (int i = 0; i < terms.size(); i++) {
            for (String fact : terms.get(i).meaning().facts) {
                add(fact, new Mention(terms.get(i).span(), stances[i]));
            }
        }
    }

    void apply(Pairing pairing) {
        List<Mention> first = of(pairing.first());
        List<Mention> then = first.isEmpty() ? List.of() : of(pairing.then());
        if (then.isEmpty()) {
            return;
        }
        List<Pair> pairs = pairs(first, then, pairing.within());
        if (pairing.eitherOrder()) {
            pairs.addAll(pairs(then, first, pairing.within()));
        }
        for (String hidden : pairing.hides()) {
            List<Mention> mentions = byFact.get(hidden);
            if (mentions != null) {
                mentions.removeIf(mention -> pairs.stream().anyMatch(pair -> pair.includes(mention)));
            }
        }
        for (Mention silenced : of(pairing.silences())) {
            if (pairs.stream().anyMatch(pair -> pair.includes(silenced))) {
                setAside.add(silenced.span());
                byFact.values()
                        .forEach(mentions ->
                                mentions.removeIf(it -> silenced.span().covers(it.span())));
            }
        }
        pairs.forEach(pair -> add(pairing.fact(), pair.joined()));
    }

    /** Once one such word stands close to its thing, the others are taken to be about that, unless they too stand close. */
    void apply(Attribution rule) {
        List<Reading> readings = of(rule.said()).stream()
                .flatMap(word -> nearest(word, rule).stream())
                .toList();
        boolean settled =
                readings.stream().anyMatch(it -> it.isClose() && it.word().stance() == Stance.STATED);
        readings.stream().filter(it -> it.isClose() || !settled).forEach(it -> add(it.fact(), it.joined()));
    }

    private Optional<Reading> nearest(Mention word, Attribution rule) {
        return rule.subjects().stream()
                .flatMap(subject -> of(subject.things()).stream()
                        .filter(thing -> thing.stance() != Stance.DENIED)
                        .map(thing -> new Reading(word, thing, subject.fact())))
                .filter(it -> it.distance() <= rule.within())
                .reduce((nearest, next) -> next.isCloserThan(nearest) ? next : nearest);
    }

    /** Whether a pairing found these words to be past, feared or only the setting. */
    boolean isSetAside(Span words) {
        return setAside.stream().anyMatch(span -> span.covers(words));
    }

    Set<String> facts() {
        return byFact.keySet();
    }

    Optional<Span> find(String fact, Stance stance) {
        return byFact.getOrDefault(fact, List.of()).stream()
                .filter(mention -> mention.stance() == stance)
                .map(Mention::span)
                .findFirst();
    }

    /** Each earlier mention with the nearest later one in reach. */
    private static List<Pair> pairs(List<Mention> earlier, List<Mention> later, int within) {
        List<Pair> pairs = new ArrayList<>();
        for (Mention one : earlier) {
            later.stream()
                    .filter(other -> one.span().wordsBefore(other.span()) >= 0)
                    .min(Comparator.comparingInt(other -> other.span().first()))
                    .filter(other -> one.span().wordsBefore(other.span()) <= within)
                    .ifPresent(other -> pairs.add(new Pair(one, other)));
        }
        return pairs;
    }

    private List<Mention> of(List<String> facts) {
        List<Mention> found = new ArrayList<>();
        for (String fact : facts) {
            List<Mention> mentions = byFact.get(fact);
            if (mentions != null) {
                found.addAll(mentions);
            }
        }
        return found;
    }

    private void add(String fact, Mention mention) {
        byFact.computeIfAbsent(fact, unused -> new ArrayList<>()).add(mention);
    }
}
