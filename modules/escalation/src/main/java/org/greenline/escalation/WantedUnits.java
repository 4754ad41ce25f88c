package org.greenline.escalation;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.commands.UnitList;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Typed;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.UnitKind;

/** Units as the field asks for them: "two type 3 engines, a water tender and E7580". */
record WantedUnits(List<Need> needs, List<String> named) {

    private static final List<String> COUNTS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii");
    private static final Pattern PART = Pattern.compile(
            "(?:(\\d{1,3}|another|an?|" + String.join("|", COUNTS) + ") (?:[x×] )?)?(?:more |additional )?"
                    + "(?:type ?([1-7]|" + String.join("|", ROMAN) + ") )?(\\D+)",
            CASE_INSENSITIVE);

    static WantedUnits read(Manual manual, String field, String typed) {
        String text = Typed.required(field, "What is needed", typed, 300);
        List<Need> needs = new ArrayList<>();
        List<String> named = new ArrayList<>();
        // A count after a word starts another part, as in "2 engines 1 chief"; a number after "type" does not.
        for (String piece : text.split("(?i)[,;+&]|\\band\\b|(?<=\\p{L})(?<!type) (?=\\d{1,2} \\p{L})", -1)) {
            Matcher part = PART.matcher(piece.strip());
            Optional<String> kind = part.matches() ? kindCalled(manual, part.group(3)) : Optional.empty();
            if (kind.isPresent()) {
                Integer type = part.group(2) == null ? null : number(part.group(2), ROMAN);
                int count = part.group(1) == null ? 1 : number(part.group(1), COUNTS);
                needs.add(new Need(count, kind.get(), null, type));
            } else if (part.matches()
                    && (part.group(1) != null || !piece.strip().contains(" "))) {
                throw new BadInput(
                        field,
                        "\"" + part.group(3) + "\" is not a kind of unit. The kinds are: "
                                + String.join(
                                        ", ",
                                        UnitKinds.of(manual).all().stream()
                                                .map(UnitKind::name)
                                                .toList())
                                + ".");
            } else {
                named.addAll(UnitList.split(piece));
            }
        }
        if (needs.isEmpty() && named.isEmpty()) {
            throw new BadInput(field, "Say what is needed, such as \"2 engines\".");
        }
        return new WantedUnits(needs, named);
    }

    String inWords() {
        List<String> parts =
                new ArrayList<>(needs.stream().map(need -> need.inWords()).toList());
        parts.addAll(named);
        return String.join(", ", parts);
    }

    /** "A", "an" and "another" are one. */
    private static int number(String word, List<String> words) {
        return Character.isDigit(word.charAt(0))
                ? Integer.parseInt(word)
                : Math.max(1, words.indexOf(word.toLowerCase(Locale.ROOT)) + 1);
    }

    private static Optional<String> kindCalled(Manual manual, String words) {
        return kindNamed(manual, words).or(() -> kindNamed(manual, words.replaceFirst("(?i)s$", "")));
    }

    private static Optional<String> kindNamed(Manual manual, String words) {
        return UnitKinds.of(manual).all().stream()
                .filter(kind -> kind.name().equalsIgnoreCase(words)
                        || kind.code().replace('_', ' ').equalsIgnoreCase(words))
                .map(UnitKind::code)
                .findFirst()
                .or(() -> RadioWords.of(manual)
                        .find(words)
                        .flatMap(word -> word.rule().kinds().stream().findFirst()));
    }
}
