package org.greenline.casualties.rules;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.resources.radio.EditDistance;

/** Finds a hospital's name anywhere in some words, even misspelled or cut short. That is enough to warn by, and no more. */
final class HospitalMentions {
    /** One slip in a name as short as "PVH" makes another name. */
    private static final int SHORTEST_MISSPELLED = 5;

    private static final int SHORTEST_WITH_TWO_SLIPS = 8;
    private static final int SHORTEST_START = 4;

    private HospitalMentions() {}

    static boolean mentions(String typed, Hospital hospital) {
        List<String> words = wordsOf(typed);
        return Stream.concat(Stream.of(hospital.name()), hospital.words().stream())
                .map(HospitalMentions::wordsOf)
                .filter(name -> !name.isEmpty())
                .anyMatch(name -> IntStream.rangeClosed(0, words.size() - name.size())
                        .mapToObj(start -> String.join(" ", words.subList(start, start + name.size())))
                        .anyMatch(run -> isNear(run, String.join(" ", name))));
    }

    private static boolean isNear(String typed, String name) {
        if (name.length() < SHORTEST_MISSPELLED) {
            return typed.chars()
                    .sorted()
                    .boxed()
                    .toList()
                    .equals(name.chars().sorted().boxed().toList());
        }
        return (typed.length() >= SHORTEST_START && name.startsWith(typed))
                || EditDistance.distance(typed, name) <= (name.length() < SHORTEST_WITH_TWO_SLIPS ? 1 : 2);
    }

    private static List<String> wordsOf(String text) {
        return Stream.of(CasualtyRules.folded(text).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
