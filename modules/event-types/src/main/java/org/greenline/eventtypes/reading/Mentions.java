package org.greenline.eventtypes.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private final Map<String, List<Mention>> byFact = new HashMap<>();

    Mentions(List<Term> terms) {
        Stance[] stances = Negation.stances(terms);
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
        pairs.forEach(pair -> add(pairing.fact(), pair.joined()));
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
