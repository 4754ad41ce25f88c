package org.greenline.casualties.rules;

import static java.util.Comparator.comparing;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** The triage classes and hospitals of one manual. */
public final class CasualtyRules {
    /** A hospital that some words start with, and the words after it. */
    public record Named(Hospital hospital, String rest) {}

    private record Spelling(Pattern start, int length, Hospital hospital) {}

    private static final String BUILDING = "(?: (?:hospital|hosp|medical cent(?:er|re)|er|ed)\\b)*";

    /** What may follow a hospital in a destination. After other words it is another one, as "Kaiser San Rafael" is. */
    private static final Pattern ASIDE = Pattern.compile(
            "$|[^\\p{L}]|(?:code|eta|with|w/|via|by|for|per|and|priority|mileage|miles|trauma|stemi|stroke|emergency|als|bls|bed|room|bay|c\\d)\\b",
            CASE_INSENSITIVE);

    private final List<Cited<TriageClass>> classes;
    private final List<Cited<Hospital>> hospitals;
    private final Optional<HospitalLimits> limits;
    private final Map<String, String> classByWord = new HashMap<>();
    private final List<Spelling> spellings = new ArrayList<>();

    private CasualtyRules(Manual manual) {
        classes = manual.rules(TriageClass.KIND);
        hospitals = manual.rules(Hospital.KIND);
        limits = manual.rules(HospitalLimits.KIND).stream().map(Cited::rule).findFirst();
        classes().forEach(it -> classByWord.putIfAbsent(folded(it.name()), it.name()));
        classes().forEach(it -> it.words().forEach(word -> classByWord.putIfAbsent(folded(word), it.name())));
        for (Hospital hospital : hospitals()) {
            Stream.concat(Stream.of(hospital.name()), hospital.words().stream())
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .forEach(word -> spellings.add(new Spelling(
                            Pattern.compile(
                                    "(?:the )?" + Pattern.quote(word) + "(?![\\p{L}\\d])" + BUILDING,
                                    CASE_INSENSITIVE | Pattern.UNICODE_CASE),
                            word.length(),
                            hospital)));
        }
        spellings.sort(comparing(it -> -it.length()));
    }

    public static CasualtyRules of(Manual manual) {
        return manual.compiled(CasualtyRules.class, CasualtyRules::new);
    }

    /** Gravest first. */
    public List<TriageClass> classes() {
        return classes.stream().map(Cited::rule).toList();
    }

    /** The name of the class that this word, or its plural, stands for. */
    public Optional<String> classCalled(String word) {
        String folded = folded(word);
        return Optional.ofNullable(classByWord.getOrDefault(folded, classByWord.get(folded.replaceFirst("s$", ""))));
    }

    public boolean isDead(String name) {
        return classes.stream()
                .anyMatch(it -> it.rule().dead() && it.rule().name().equals(name));
    }

    /** The manual's order. A class that it no longer has comes after those, and no class last. */
    public Comparator<String> gravestFirst() {
        List<String> names = classes().stream().map(TriageClass::name).toList();
        return Comparator.<String>comparingInt(
                        name -> names.contains(name) ? names.indexOf(name) : names.size() + (name.isEmpty() ? 1 : 0))
                .thenComparing(Comparator.naturalOrder());
    }

    public @Nullable Citation countingClause() {
        return classes.isEmpty() ? null : classes.get(0).citation();
    }

    public List<Hospital> hospitals() {
        return hospitals.stream().map(Cited::rule).toList();
    }

    public @Nullable Citation clauseOf(Hospital hospital) {
        return hospitals.stream()
                .filter(it -> it.rule().equals(hospital))
                .map(Cited::citation)
                .findFirst()
                .orElse(null);
    }

    public Optional<HospitalLimits> limits() {
        return limits;
    }

    /** By the longest name that fits. */
    public Optional<Named> hospitalAtStartOf(String words) {
        for (Spelling spelling : spellings) {
            Matcher start = spelling.start().matcher(words);
            if (start.lookingAt()) {
                return Optional.of(new Named(
                        spelling.hospital(), words.substring(start.end()).strip()));
            }
        }
        return Optional.empty();
    }

    /** The hospital that a crew's words name, as "Memorial code 3" and "code 2 to Sutter" do. */
    public Optional<Hospital> hospitalIn(String destination) {
        return Stream.of(destination, destination.replaceFirst("(?i)^(?:.* to |code ?\\d,? )", ""))
                .flatMap(words -> hospitalAtStartOf(words).stream())
                .filter(it -> ASIDE.matcher(it.rest()).lookingAt())
                .map(Named::hospital)
                .findFirst();
    }

    /** Those that the words contain or nearly spell, wherever they stand. */
    public List<Hospital> hospitalsMentionedIn(String words) {
        return hospitals().stream()
                .filter(it -> HospitalMentions.mentions(words, it))
                .toList();
    }

    /** Refuses words that start with none, and lists those that there are. */
    public Named requireHospitalAtStartOf(String words) {
        return hospitalAtStartOf(words).orElseThrow(() -> noSuchHospital(words));
    }

    public Hospital requireHospital(String name) {
        return hospitalAtStartOf(name)
                .filter(it -> it.rest().isEmpty())
                .orElseThrow(() -> noSuchHospital(name))
                .hospital();
    }

    private BadInput noSuchHospital(String words) {
        return new BadInput(
                "hospital",
                hospitals.isEmpty()
                        ? "The manual lists no hospital. An admin can add them there."
                        : (words.isEmpty()
                                        ? "Name the hospital: "
                                        : "“" + words + "” names none of the manual's hospitals: ")
                                + Phrasing.anyOf(hospitals().stream()
                                        .map(Hospital::spoken)
                                        .toList()) + ".");
    }

    static String alsoCalled(List<String> words) {
        return words.isEmpty() ? "" : ", also called " + Phrasing.anyOf(Phrasing.quoted(words));
    }

    static String folded(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }
}
