package org.greenline.eventtypes.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.greenline.eventtypes.rules.Cue;
import org.greenline.eventtypes.rules.Cue.Role;
import org.greenline.eventtypes.rules.Shorthand;
import org.greenline.guidelines.Manual;

/** Brings a call's words and the manual's phrases to one form: spelt out, without fillers, and stemmed. */
final class WordNormaliser {
    private final Map<String, List<String>> shorthand = new HashMap<>();
    private final Set<String> fillers;
    private final Set<String> whole;
    private final Set<String> streets;
    /** Most words of a call are the manual's own, and need stemming only once. */
    private final Map<String, String> stems = new HashMap<>();

    private final Set<String> tradeStems = new HashSet<>();
    private final Set<String> ordinaryStems = new HashSet<>();
    private final AdjacentWords adjacentWords;
    private final SpellingCorrector spelling;

    WordNormaliser(Manual manual, List<String> phrases) {
        manual.rules(Shorthand.KIND)
                .forEach(it -> it.rule()
                        .written()
                        .forEach(written -> shorthand.put(
                                String.join(" ", WordSplitter.texts(written)),
                                WordSplitter.texts(it.rule().means()))));
        fillers = manual.rules(Cue.KIND).stream()
                .filter(it -> it.rule().role() == Role.FILLER)
                .flatMap(it -> it.rule().words().stream())
                .map(WordSplitter::texts)
                .flatMap(words -> words.size() == 2 ? Stream.of(String.join(" ", words)) : words.stream())
                .collect(Collectors.toUnmodifiableSet());
        whole = cues(manual, Role.WHOLE);
        streets = cues(manual, Role.STREET);
        Map<String, Integer> vocabulary = new HashMap<>();
        shorthand.keySet().forEach(word -> vocabulary.put(word, 0));
        cues(manual, Role.FILLER).forEach(word -> vocabulary.put(word, 0));
        List<Word> listed = WordSplitter.split(String.join(" , ", phrases));
        listed.forEach(word -> vocabulary.merge(word.text(), 1, Integer::sum));
        adjacentWords = new AdjacentWords(listed);
        Stemmer stemmer = new Stemmer();
        for (String word : vocabulary.keySet()) {
            stems.put(word, stem(word, stemmer));
        }
        listed.forEach(word -> tradeStems.add(stem(word.text(), stemmer)));
        cues(manual, Role.ORDINARY).forEach(word -> ordinaryStems.add(stem(word, stemmer)));
        spelling = new SpellingCorrector(vocabulary);
    }

    /** A phrase of the manual, which is trusted to be spelt as meant. */
    List<String> stemsOf(String phrase) {
        Stemmer stemmer = new Stemmer();
        return spellOut(WordSplitter.split(phrase)).stream()
                .map(word -> stem(word.text(), stemmer))
                .toList();
    }

    List<Word> read(String call) {
        Stemmer stemmer = new Stemmer();
        return spellOut(corrected(rejoined(WordSplitter.split(call)), stemmer)).stream()
                .map(word -> word.as(stem(word.text(), stemmer), word.gap()))
                .toList();
    }

    /** Whether a word that is in no phrase of a call might be worth adding to the manual. */
    boolean isUnfamiliar(String typed) {
        Stemmer stemmer = new Stemmer();
        return WordSplitter.texts(typed).stream()
                .anyMatch(word -> word.length() > 2
                        && Character.isLetter(word.charAt(0))
                        && !shorthand.containsKey(word)
                        && !EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.contains(word)
                        && !ordinaryStems.contains(stem(word, stemmer)));
    }

    private List<Word> rejoined(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        for (Word word : typed) {
            if (adjacentWords.areHalves(wordBefore(word, words), word.text())) {
                Word first = words.remove(words.size() - 1);
                words.add(new Word(first.text() + word.text(), first.start(), word.end(), first.gap()));
            } else {
                words.add(word);
            }
        }
        return words;
    }

    private List<Word> corrected(List<Word> typed, Stemmer stemmer) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            Word word = typed.get(i);
            boolean streetName =
                    i + 1 < typed.size() && streets.contains(typed.get(i + 1).text());
            List<String> meant =
                    streetName ? List.of(word.text()) : meant(wordBefore(word, words), word.text(), stemmer);
            for (int part = 0; part < meant.size(); part++) {
                words.add(word.as(meant.get(part), part == 0 ? word.gap() : Punctuation.NONE));
            }
        }
        return words;
    }

    private List<String> meant(String previous, String typed, Stemmer stemmer) {
        String stem = stem(typed, stemmer);
        if (whole.contains(typed)
                || shorthand.containsKey(typed)
                || fillers.contains(typed)
                || tradeStems.contains(stem)) {
            return List.of(typed);
        }
        List<String> spelt = shorthand.getOrDefault(previous, List.of(previous));
        return adjacentWords
                .meantAfter(spelt.isEmpty() ? "" : spelt.get(spelt.size() - 1), typed)
                .map(List::of)
                .orElseGet(() -> ordinaryStems.contains(stem) ? List.of(typed) : spelling.correct(typed));
    }

    /** Empty at the start of the call and after punctuation. */
    private static String wordBefore(Word word, List<Word> earlier) {
        return earlier.isEmpty() || word.gap() != Punctuation.NONE
                ? ""
                : earlier.get(earlier.size() - 1).text();
    }

    private List<Word> spellOut(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        Punctuation gap = Punctuation.NONE;
        boolean afterShorthand = false;
        for (Word word : withFillersJoined(typed)) {
            // The full stop in "veh. fire" ends no sentence.
            gap = gap.wider(afterShorthand && word.gap() == Punctuation.BREAK ? Punctuation.DASH : word.gap());
            afterShorthand = shorthand.containsKey(word.text());
            for (String part : shorthand.getOrDefault(word.text(), List.of(word.text()))) {
                if (!fillers.contains(part)) {
                    words.add(word.as(part, gap));
                    gap = Punctuation.NONE;
                }
            }
        }
        return words;
    }

    /** Joins the fillers of two words. "May have hit" tells what happened, and must not be left as the fear "may hit". */
    private List<Word> withFillersJoined(List<Word> typed) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            Word word = typed.get(i);
            String pair =
                    i + 1 < typed.size() ? word.text() + " " + typed.get(i + 1).text() : "";
            if (fillers.contains(pair)) {
                word = word.as(pair, word.gap());
                i++;
            }
            words.add(word);
        }
        return words;
    }

    private String stem(String word, Stemmer stemmer) {
        String known = stems.get(word);
        if (known != null) {
            return known;
        }
        // Marked, since a word kept whole may be spelt like the stem of another.
        return whole.contains(word) ? word + "=" : stemmer.stem(word);
    }

    private static Set<String> cues(Manual manual, Role role) {
        return manual.rules(Cue.KIND).stream()
                .filter(it -> it.rule().role() == role)
                .flatMap(it -> WordSplitter.texts(String.join(" , ", it.rule().words())).stream())
                .collect(Collectors.toUnmodifiableSet());
    }
}
