package org.greenline.escalation.parsing;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.cards.Need;
import org.greenline.incidents.cards.RequiredCare;
import org.greenline.incidents.commands.UnitList;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import org.greenline.resources.UnitKinds;
import org.greenline.resources.radio.Identifier;
import org.greenline.resources.radio.IdentifierDecoder;
import org.greenline.resources.rules.UnitKind;
import org.jspecify.annotations.Nullable;

/** Units as the field asks for them: "two type 3 engines, a medic and E7580". */
public record WantedUnits(List<Need> needs, List<String> named) {

    private static final List<String> COUNTS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii");

    private static final Pattern BETWEEN_CLAUSES = Pattern.compile("[,;+&]|\\b(?:and|plus)\\b", CASE_INSENSITIVE);

    /** A count after a word starts another part, as in "2 engines 1 chief"; a number after "type", "code" or "for" does not. */
    private static final Pattern BETWEEN_PARTS =
            Pattern.compile("(?<=\\p{L})(?<!type|another|additional|code|for) (?=\\d{1,2} \\p{L})", CASE_INSENSITIVE);

    private static final String COUNT = "-?\\d+(?:\\.\\d+)?|" + String.join("|", COUNTS);
    private static final Pattern PART = Pattern.compile(
            "(?<article>(?:another|an? (?:additional|extra|second|third)|an?) )?"
                    + "(?:(?<count>" + COUNT + ")(?: ?[x×])? )?(?:more |additional |extra )?"
                    + "(?:type ?(?<type>[1-7]|" + String.join("|", ROMAN) + ") )?(?<words>\\D+?)\\.?",
            CASE_INSENSITIVE);

    /** What may follow a kind, as in "a medic code 3 for a burn victim". */
    private static final Pattern REMARK =
            Pattern.compile("(?: (?:code ?\\d|asap|now|please))*(?: for (?:an? )?(?<purpose>.+))?$", CASE_INSENSITIVE);

    private static final Pattern OTHER_HELP =
            Pattern.compile("\\b(?:alarm|strike team|task force|upgrade|law|police|sheriff)\\b", CASE_INSENSITIVE);

    public static WantedUnits read(Manual manual, String field, String typed) {
        String text = TypedText.required(field, "What is needed", typed, 300);
        List<Need> needs = new ArrayList<>();
        List<String> named = new ArrayList<>();
        for (String piece : piecesOf(manual, text)) {
            Matcher remark = REMARK.matcher(piece.strip());
            String purpose = remark.find() ? Objects.toString(remark.group("purpose"), "") : "";
            Matcher part = PART.matcher(remark.replaceFirst(""));
            Optional<WantedKind> kind =
                    part.matches() ? WantedKind.called(manual, part.group("words")) : Optional.empty();
            if (kind.isPresent()) {
                Integer type = part.group("type") == null ? null : number(part.group("type"), ROMAN);
                int count = count(field, part.group("count"));
                needs.add(new Need(count, kind.get().code(), null, type, careFor(manual, field, kind.get(), purpose)));
            } else if (part.matches() && (isCounted(part) || !piece.strip().contains(" "))) {
                throw unknownKind(manual, field, part.group("words"));
            } else {
                named.addAll(UnitList.split(piece, manual));
            }
        }
        if (needs.isEmpty() && named.isEmpty()) {
            throw new BadInput(field, "Say what is needed, such as \"2 engines\".");
        }
        return new WantedUnits(needs, named);
    }

    public String inWords() {
        List<String> parts =
                new ArrayList<>(needs.stream().map(need -> need.inWords()).toList());
        parts.addAll(named);
        return String.join(", ", parts);
    }

    /**
     * A purpose may open with a level of care, as "for ALS transport" does. One that names any other help is refused,
     * since that help would not be sent.
     */
    private static @Nullable RequiredCare careFor(Manual manual, String field, WantedKind kind, String purpose) {
        List<String> words = List.of(purpose.replaceAll("(?<=\\b\\p{L})\\.", "").split("[^\\p{L}]+", -1));
        Optional<RequiredCare> level = kindsAt(manual, words, 0)
                .filter(it -> kind.care() == null && it.code().equals(kind.code()))
                .flatMap(it -> Stream.ofNullable(it.care()))
                .findFirst();
        boolean asksForMore = OTHER_HELP.matcher(purpose).find()
                || IntStream.range(level.isPresent() ? 1 : 0, words.size())
                        .anyMatch(at -> kindsAt(manual, words, at).findAny().isPresent());
        if (asksForMore) {
            throw new BadInput(
                    field,
                    "“for " + purpose
                            + "” may ask for more help. Put a comma between the things needed, and the reason in a note.");
        }
        return level.orElse(kind.care());
    }

    /** The kinds and levels whose names start at this word. The longest is like "advanced life support". */
    private static Stream<WantedKind> kindsAt(Manual manual, List<String> words, int start) {
        return IntStream.rangeClosed(start + 1, Math.min(start + 3, words.size()))
                .mapToObj(end -> String.join(" ", words.subList(start, end)))
                .filter(name -> name.length() > 2)
                .flatMap(name -> WantedKind.called(manual, name).stream());
    }

    /** In "Truck 1 Entry" the number is no count. */
    private static List<String> piecesOf(Manual manual, String text) {
        return BETWEEN_CLAUSES
                .splitAsStream(text)
                .flatMap(clause -> UnitList.split(clause, manual).stream().allMatch(name -> isIdentifier(manual, name))
                        ? Stream.of(clause)
                        : BETWEEN_PARTS.splitAsStream(clause))
                .toList();
    }

    private static boolean isIdentifier(Manual manual, String words) {
        return IdentifierDecoder.of(manual).decode(words) instanceof Identifier it && it.unit() != null;
    }

    /** Four digits before a word that is no kind are a unit's number. */
    private static boolean isCounted(Matcher part) {
        String count = part.group("count");
        return part.group("article") != null || (count != null && !count.matches("\\d{4}"));
    }

    private static int count(String field, @Nullable String typed) {
        if (typed == null) {
            return 1;
        }
        int count = typed.matches("\\d{1,9}|\\p{L}+") ? number(typed, COUNTS) : 0;
        if (count < 1 || count > Need.MOST) {
            throw new BadInput(field, "Ask for 1 to " + Need.MOST + " units of a kind, not " + typed + ".");
        }
        return count;
    }

    /** Digits, or a word by its place in the list; 0 for a word that is not there. */
    static int number(String word, List<String> words) {
        return Character.isDigit(word.charAt(0))
                ? Integer.parseInt(word)
                : words.indexOf(word.toLowerCase(Locale.ROOT)) + 1;
    }

    private static BadInput unknownKind(Manual manual, String field, String words) {
        List<String> kinds =
                UnitKinds.of(manual).all().stream().map(UnitKind::name).toList();
        return new BadInput(
                field, "\"" + words + "\" is not a kind of unit. The kinds are: " + String.join(", ", kinds) + ".");
    }
}
