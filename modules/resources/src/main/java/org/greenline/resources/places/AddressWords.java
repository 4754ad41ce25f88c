package org.greenline.resources.places;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.kernel.data.DataFormat;
import org.greenline.resources.radio.EditDistance;

/** The English of addresses: abbreviations, and the words that make a street of a town's name. */
public final class AddressWords {
    /** Stands for a comma, a slash or the like. No name reaches across it. */
    static final String BREAK = ",";

    private record Lists(
            Map<String, String> abbreviations,
            Set<String> streets,
            Set<String> features,
            Set<String> leaders,
            Set<String> joiners,
            Set<String> directions,
            Set<String> remarks,
            Set<String> distances) {}

    private static final Lists LISTS = DataFormat.resource(AddressWords.class, "address-words.yaml", Lists.class);
    private static final Pattern SILENT = Pattern.compile("[\\p{M}'’]");
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+|[,;/&@()\\n]");

    private AddressWords() {}

    /** In lower case, with abbreviations written out. */
    static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        for (String word : asTyped(text)) {
            words.addAll(List.of(writtenOut(word).split(" ")));
        }
        return words;
    }

    /** The words of an address, alike however they were abbreviated or punctuated. */
    public static List<String> unpunctuated(String text) {
        return of(text).stream().filter(word -> !word.equals(BREAK)).toList();
    }

    /** As {@link #unpunctuated}, except that E Street is not East Street, and St Helena Road is a saint's. */
    public static List<String> ofStreet(String name) {
        List<String> words = new ArrayList<>(unpunctuated(name));
        String first = words.size() < 2 ? BREAK : asTyped(name).get(0);
        if (first.equals("st")) {
            words.set(0, "saint");
        } else if (first.length() == 1 && !first.equals(BREAK) && words.size() == 2 && isStreet(words.get(1))) {
            words.set(0, first);
        }
        return List.copyOf(words);
    }

    /** Each way to write a word or a pair, such as "st" or "high school", in lower case. Most have only the one. */
    public static List<String> spellings(String words) {
        String full = writtenOut(words);
        Stream<String> abbreviations = LISTS.abbreviations().entrySet().stream()
                .filter(it -> it.getValue().equals(full))
                .map(Map.Entry::getKey);
        return Stream.concat(Stream.of(full), abbreviations).toList();
    }

    static String writtenOut(String word) {
        return LISTS.abbreviations().getOrDefault(word, word);
    }

    static List<String> asTyped(String text) {
        String plain = SILENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return TOKEN.matcher(plain)
                .results()
                .map(token -> Character.isLetterOrDigit(token.group().codePointAt(0)) ? token.group() : BREAK)
                .toList();
    }

    /** Whether the words from start to end only begin a longer name: Petaluma Hill Rd, Sonoma County, Lake Sonoma. */
    static boolean partOfAnotherName(List<String> words, int start, int end) {
        if ((start > 0 && LISTS.leaders().contains(words.get(start - 1)))
                || (end < words.size() && LISTS.features().contains(words.get(end)))) {
            return true;
        }
        for (String next : words.subList(end, Math.min(words.size(), end + 3))) {
            if (LISTS.streets().contains(next)) {
                return true;
            }
            if (next.equals(BREAK)
                    || Character.isDigit(next.charAt(0))
                    || LISTS.joiners().contains(next)) {
                return false;
            }
        }
        return false;
    }

    static boolean isStreet(String word) {
        return LISTS.streets().contains(word);
    }

    static boolean isJoiner(String word) {
        return LISTS.joiners().contains(word);
    }

    static boolean isDirection(String word) {
        return LISTS.directions().contains(word);
    }

    /** Whether what starts with this word after an address says more about that address, and names no town. */
    static boolean opensARemark(String word) {
        return Character.isDigit(word.charAt(0))
                || LISTS.remarks().contains(word)
                || (LISTS.joiners().contains(word) && !word.equals("in"));
    }

    /** Whether the text gives a house number or a street, as "Oak St" does and "lot 4" does not. */
    public static boolean namesAStreet(String text) {
        List<String> words = unpunctuated(text);
        HouseNumber number = HouseNumber.leading(text);
        return (number != null && !number.rest().isEmpty() && !isDistance(text))
                || words.stream().anyMatch(LISTS.streets()::contains);
    }

    /** Whether the text only says where on the premises, as "rear of the gym" and "2nd floor" do. */
    public static boolean isDetail(String text) {
        List<String> words = unpunctuated(text);
        boolean opensAsOne = words.size() > 1 && LISTS.remarks().contains(words.get(0)) && !isStreet(words.get(1));
        return opensAsOne
                || (words.size() == 1 && HouseNumber.leading(text) != null)
                || (isDistance(text) && !namesAStreet(text))
                || (!namesAStreet(text) && words.stream().anyMatch(LISTS.remarks()::contains));
    }

    private static boolean isDistance(String text) {
        List<String> words = asTyped(text);
        return words.size() > 1
                && Character.isDigit(words.get(0).charAt(0))
                && LISTS.distances().contains(words.get(1));
    }

    /** Whether the second is a house number on the street of the first, and says no more than the first did. */
    public static boolean onOneStreet(String one, String other) {
        HouseNumber first = HouseNumber.leading(one);
        HouseNumber second = HouseNumber.leading(other);
        List<String> street = unpunctuated(first == null ? one : first.rest());
        List<String> newer = unpunctuated(second == null ? other : second.rest());
        return second != null
                && !newer.isEmpty()
                && street.size() >= newer.size()
                && street.subList(0, newer.size()).equals(newer);
    }

    /** The same word, allowing for one slip in a long one. Short words and numbers are too easily something else. */
    static boolean alike(String typed, String word) {
        if (typed.equals(word)) {
            return true;
        }
        int shorter = Math.min(typed.length(), word.length());
        int slips = shorter >= 9 ? 2 : shorter >= 5 ? 1 : 0;
        return slips > 0
                && Math.abs(typed.length() - word.length()) <= slips
                && Character.isLetter(word.charAt(0))
                && typed.charAt(0) == word.charAt(0)
                && EditDistance.distance(typed, word) <= slips;
    }
}
