package org.greenline.incidents.commands;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.radio.IdentifierTokens;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.radio.TeamName;

/** Tells apart the units in a typed list, which may be "E7580 E7581" as well as "engine 75 80, medic 301". */
public final class UnitList {

    /** The most that an identifier has, when it is spoken digit by digit. */
    public static final int MOST_WORDS = 8;

    private static final String BETWEEN = "[,;]|(?i)\\band\\b";

    /** A way to read the last words of a list. The less its doubt, the likelier it is. */
    private record Split(String first, int next, int doubt) {}

    private UnitList() {}

    /** Keeps whole what the manual knows as one identifier, such as "Truck 1 Entry", and a team's designator. */
    public static List<String> split(String typed, Manual manual) {
        List<String> units = new ArrayList<>();
        for (String part : typed.split(BETWEEN, -1)) {
            List<String> words = wordsOf(part);
            Split[] from = new Split[words.size() + 1];
            from[words.size()] = new Split("", words.size(), 0);
            for (int start = words.size() - 1; start >= 0; start--) {
                from[start] = likeliest(manual, words, start, from);
            }
            for (int at = 0; at < words.size(); at = from[at].next()) {
                units.add(from[at].first());
            }
        }
        return units;
    }

    /** By the shape of the words alone. */
    public static List<String> split(String typed) {
        List<String> units = new ArrayList<>();
        for (String part : typed.split(BETWEEN, -1)) {
            List<String> words = wordsOf(part);
            for (int at = 0; at < words.size(); at = endByShape(words, at)) {
                units.add(String.join(" ", words.subList(at, endByShape(words, at))));
            }
        }
        return units;
    }

    private static List<String> wordsOf(String part) {
        return part.isBlank() ? List.of() : List.of(part.strip().split("\\s+", -1));
    }

    /** An alias or a name outside the schemes is known only by its shape. Of equally likely names, the longest wins. */
    private static Split likeliest(Manual manual, List<String> words, int start, Split[] from) {
        RadioWords radio = RadioWords.of(manual);
        int byShape = endByShape(words, start);
        Split best = new Split(String.join(" ", words.subList(start, byShape)), byShape, 3 + from[byShape].doubt());
        for (int end = start + 1; words.size() > 1 && end <= Math.min(words.size(), start + MOST_WORDS); end++) {
            if (end < words.size() && continuesANumber(radio, words.get(end))) {
                continue;
            }
            String name = String.join(" ", words.subList(start, end));
            if (end - start > 1
                    && name.matches("\\D+")
                    && end < words.size()
                    && radio.find(words.get(end - 1)).isPresent()) {
                // A vessel's name is any words, but the last of these starts the next unit's.
                continue;
            }
            boolean known = IdentifierDecoder.of(manual).decode(name) instanceof Identifier;
            int doubt = (known ? 0 : 2) + from[end].doubt();
            if ((known || TeamName.heard(name, radio).isPresent()) && doubt <= best.doubt()) {
                best = new Split(name, end, doubt);
            }
        }
        return best;
    }

    private static boolean continuesANumber(RadioWords radio, String word) {
        IdentifierTokens heard = radio.hear(word);
        return heard.word().isEmpty() && !heard.number().isEmpty() && !word.matches("\\p{L}?\\d{3,}.*");
    }

    private static int endByShape(List<String> words, int start) {
        int end = start + 1;
        while (end < words.size() && !startsAnother(words.get(end - 1), words.get(end))) {
            end++;
        }
        return end;
    }

    /** A number ends a designator, unless a digit or two follow, as when one is spoken in pairs. */
    private static boolean startsAnother(String unit, String word) {
        return unit.matches(".*\\d(\\d[A-Za-z]{1,2})?") && !word.matches("\\d{1,2}");
    }
}
