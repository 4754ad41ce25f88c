package org.greenline.eventtypes.reading;

import java.util.ArrayList;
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
        List<Word> words = normaliser.read(call);
        List<Term> terms = new ArrayList<>();
        int position = 0;
        for (int from = 0; from < words.size(); ) {
            Word first = words.get(from);
            PhraseMeaning meaning = null;
            int length = 1;
            Node node = root.next.get(first.text());
            for (int to = from + 1; node != null; to++) {
                if (node.meaning != null) {
                    meaning = node.meaning;
                    length = to - from;
                }
                node = to < words.size() && words.get(to).gap().width == 0
                        ? node.next.get(words.get(to).text())
                        : null;
            }
            position += first.gap().width;
            Span span = new Span(
                    position,
                    position + length - 1,
                    first.start(),
                    words.get(from + length - 1).end());
            String typed = call.substring(span.start(), span.end());
            terms.add(new Term(meaning == null ? byEnding(typed) : meaning, typed, span, first.gap()));
            position += length;
            from += length;
        }
        return terms;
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
