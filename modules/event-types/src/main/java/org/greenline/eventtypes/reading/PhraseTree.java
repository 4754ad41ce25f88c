package org.greenline.eventtypes.reading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.NumberWord;
import org.greenline.eventtypes.rules.UnitOfMeasure;
import org.greenline.eventtypes.rules.Words;
import org.greenline.guidelines.Manual;
import org.jspecify.annotations.Nullable;

/** The manual's phrases as a tree of stems. Cuts a call into terms, taking the longest phrase at each word. */
final class PhraseTree {
    private static final class Node {
        final Map<String, Node> next = new HashMap<>();

        @Nullable
        PhraseMeaning meaning;
    }

    /** The longest phrase at a word, or else that word with no meaning. */
    private record Match(@Nullable PhraseMeaning meaning, int length) {
        boolean is(Cue.Role role) {
            return meaning != null && meaning.roles.contains(role);
        }

        boolean sharesFactWith(PhraseMeaning other) {
            return meaning != null && !Collections.disjoint(meaning.facts, other.facts);
        }
    }

    private record Listing(List<String> phrases, Consumer<PhraseMeaning> effect) {}

    private static final PhraseMeaning UNKNOWN = new PhraseMeaning();

    private final Node root = new Node();
    private final List<Map.Entry<String, PhraseMeaning>> endings = new ArrayList<>();
    private final WordNormaliser normaliser;

    PhraseTree(Manual manual) {
        List<Listing> listings = new ArrayList<>();
        manual.rules(Words.KIND).forEach(it -> listings.add(list(it.rule())));
        manual.rules(Cue.KIND).stream()
                .filter(it -> it.rule().role() != Cue.Role.ORDINARY && it.rule().role() != Cue.Role.WHOLE)
                .forEach(it -> listings.add(new Listing(
                        it.rule().words(),
                        meaning -> meaning.roles.add(it.rule().role()))));
        manual.rules(NumberWord.KIND)
                .forEach(it -> listings.add(new Listing(
                        it.rule().words(), meaning -> meaning.number = it.rule().value())));
        manual.rules(UnitOfMeasure.KIND)
                .forEach(it -> listings.add(new Listing(it.rule().words(), meaning -> meaning.unit = it.rule())));
        normaliser = new WordNormaliser(
                manual, listings.stream().flatMap(it -> it.phrases().stream()).toList());
        for (Listing listing : listings) {
            listing.phrases().forEach(phrase -> listing.effect().accept(enter(phrase)));
        }
    }

    List<Term> terms(String call) {
        List<Word> words = withoutBoilerplate(normaliser.read(call));
        List<Term> terms = new ArrayList<>();
        int position = 0;
        for (int from = 0; from < words.size(); ) {
            Word first = words.get(from);
            Match match = longest(words, from, words.size());
            if (match.length() > 1 && endsDenial(terms, words, from, match)) {
                match = longest(words, from, from + 1);
            }
            position += first.gap().width;
            Span span = new Span(
                    position,
                    position + match.length() - 1,
                    first.start(),
                    words.get(from + match.length() - 1).end());
            String typed = call.substring(span.start(), span.end());
            PhraseMeaning meaning = match.meaning() == null ? byEnding(typed) : match.meaning();
            terms.add(new Term(meaning, joined(words.subList(from, from + match.length())), typed, span, first.gap()));
            position += match.length();
            from += match.length();
        }
        return terms;
    }

    String stemsOf(String phrase) {
        return String.join(" ", normaliser.stemsOf(phrase));
    }

    private static String joined(List<Word> words) {
        return words.size() == 1
                ? words.get(0).text()
                : words.stream().map(Word::text).collect(joining(" "));
    }

    private Match longest(List<Word> words, int from, int end) {
        Match match = new Match(null, 1);
        Node node = root.next.get(words.get(from).text());
        for (int to = from + 1; node != null; to++) {
            if (node.meaning != null) {
                match = new Match(node.meaning, to - from);
            }
            node = to < end && words.get(to).gap().width == 0
                    ? node.next.get(words.get(to).text())
                    : null;
        }
        return match;
    }

    /** What stood on both sides of the wording is read as if it had been typed without it. */
    private List<Word> withoutBoilerplate(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        Punctuation gap = Punctuation.NONE;
        boolean afterLabel = false;
        for (int from = 0; from < typed.size(); ) {
            Match match = longest(typed, from, typed.size());
            if (!afterLabel || typed.get(from).gap() != Punctuation.COLON) {
                gap = gap.wider(typed.get(from).gap());
            }
            if (!match.is(Cue.Role.BOILERPLATE)) {
                words.add(typed.get(from).as(typed.get(from).text(), gap));
                words.addAll(typed.subList(from + 1, from + match.length()));
                gap = Punctuation.NONE;
            }
            afterLabel = match.is(Cue.Role.BOILERPLATE);
            from += match.length();
        }
        return words;
    }

    /** In "no smoke or fire alarm sounding" the denial ends at "fire", and "alarm sounding" is a phrase of its own. */
    private boolean endsDenial(List<Term> before, List<Word> words, int from, Match match) {
        if (before.isEmpty() || !longest(words, from, from + 1).is(Cue.Role.SPLITS)) {
            return false;
        }
        Term last = before.get(before.size() - 1);
        boolean listed = last.is(Cue.Role.JOINS)
                && before.size() > 1
                && before.get(before.size() - 2).is(Cue.Role.SPLITS);
        return (last.is(Cue.Role.DENIES) || listed)
                && words.get(from).gap() == Punctuation.NONE
                && match.meaning() != null
                && longest(words, from + 1, words.size()).sharesFactWith(match.meaning());
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isUnknown(Term term) {
        return term.meaning() == UNKNOWN && normaliser.isUnfamiliar(term.typed());
    }

    private PhraseMeaning byEnding(String typed) {
        for (Map.Entry<String, PhraseMeaning> entry : endings) {
            String ending = entry.getKey();
            if (typed.regionMatches(true, typed.length() - ending.length(), ending, 0, ending.length())) {
                return entry.getValue();
            }
        }
        return UNKNOWN;
    }

    private Listing list(Words words) {
        Consumer<PhraseMeaning> effect = meaning -> {
            meaning.facts.add(words.fact());
            meaning.facts.addAll(words.also());
        };
        for (String ending : words.endings()) {
            PhraseMeaning meaning = new PhraseMeaning();
            effect.accept(meaning);
            endings.add(Map.entry(ending, meaning));
        }
        return new Listing(words.phrases(), effect);
    }

    private PhraseMeaning enter(String phrase) {
        Node node = root;
        for (String stem : normaliser.stemsOf(phrase)) {
            node = node.next.computeIfAbsent(stem, unused -> new Node());
        }
        if (node.meaning == null) {
            node.meaning = new PhraseMeaning();
        }
        return node.meaning;
    }
}
