package org.greenline.review.examples;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.kernel.data.DataFormat;

/**
 * Finds names in a call where capitals do not mark them: common given names, and words that the manual does not know
 * where they follow a name or a word that introduces a person.
 */
record PersonalNames(Set<String> given, Set<String> titles, Set<String> people, Set<String> verbs) {
    private static final PersonalNames LISTS =
            DataFormat.resource(PersonalNames.class, "names.yaml", PersonalNames.class);
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'’-]*");

    /** "Caller is wheezing" names nobody. */
    private static final Pattern DESCRIBES = Pattern.compile(".{3,}(?:ing|ed|ic|ous|ive|ful)");

    private static final int LONGEST_NAME = 3;

    /** The words without the names, which are added to {@code removed}. */
    static String removeFrom(String text, Collection<String> unknown, List<String> removed) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        StringBuilder rest = new StringBuilder();
        int kept = 0;
        for (int first = 0, end; first < words.size(); first = Math.max(end, first + 1)) {
            end = first;
            while (end < words.size() && end - first < LONGEST_NAME && isName(text, words, first, end, unknown)) {
                end++;
            }
            if (end > first) {
                rest.append(text, kept, words.get(first).start()).append(' ');
                kept = words.get(end - 1).end();
                removed.add(text.substring(words.get(first).start(), kept));
            }
        }
        return rest.append(text, kept, text.length()).toString();
    }

    /** Whether the word only tells who speaks, and so is not worth a meaning. */
    static boolean tellsWhoSpeaks(String word) {
        return LISTS.titles.contains(word) || LISTS.people.contains(word) || LISTS.verbs.contains(word);
    }

    private static boolean isName(String text, List<MatchResult> words, int first, int at, Collection<String> unknown) {
        String word = plain(words.get(at));
        String gap = at == 0
                ? ""
                : text.substring(words.get(at - 1).end(), words.get(at).start());
        boolean strange = isAmong(word, unknown)
                && !LISTS.verbs.contains(word)
                && !DESCRIBES.matcher(word).matches();
        if (at > first) {
            return gap.isBlank() && (strange || LISTS.given.contains(word));
        }
        if (LISTS.given.contains(word)) {
            return true;
        }
        if (at == 0 || !gap.matches("[ .,:/(-]{1,3}")) {
            return false;
        }
        String before = plain(words.get(at - 1));
        if (LISTS.titles.contains(before)) {
            return true;
        }
        String person = before.equals("is") && at > 1 ? plain(words.get(at - 2)) : before;
        return strange && LISTS.people.contains(person);
    }

    /** The reader drops a name's apostrophe, and may part it at a hyphen. */
    private static boolean isAmong(String word, Collection<String> unknown) {
        return Stream.concat(Stream.of(word, word + "s", word + "'s"), Stream.of(word.split("-")))
                .anyMatch(it -> unknown.contains(it) || unknown.contains(it.replaceAll("['’]", "")));
    }

    private static String plain(MatchResult word) {
        return word.group().toLowerCase(Locale.ROOT).replaceFirst("['’]s$", "");
    }
}
