package org.greenline.incidents.tasks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.greenline.eventtypes.Advisor;
import org.greenline.eventtypes.Candidate;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/** The event types and the words on which units stage short of the scene. */
@RuleGuide(name = "Violent scene", purpose = "Lists the types and words on which units stage short of the scene.")
public record ViolentScene(
        @Help("Units always stage on these event types.") List<EventCode> types,

        @Help("Units stage when a call, a report or a note has one of these.")
        List<String> words,

        @Caption("Words in a request for law")
        @Help("Words with a harmless sense too, such as “shot”. They count only in a request for law enforcement.")
        List<String> wordsToLawOnly)
        implements Rule {

    public static final RuleKind<ViolentScene> KIND = new RuleKind<>("violent-scene", ViolentScene.class);

    private static final Pattern DENIED =
            Pattern.compile("\\b(?:no|not|non|without|denies)[ -](?:(?:an?|any|known) )?\\p{L}+(?: or \\p{L}+)?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** @param isDenial whether the danger is itself a denial, as in "not secure" */
    private record DangerWord(Cited<String> word, String spaced, boolean isDenial, boolean toLawOnly) {
        static DangerWord of(String word, Cited<ViolentScene> in) {
            return new DangerWord(
                    new Cited<>(word, in.citation()),
                    ViolentScene.spaced(word),
                    DENIED.matcher(word).find(),
                    !in.rule().words().contains(word));
        }
    }

    private record All(List<Cited<ViolentScene>> rules, List<DangerWord> words) {
        static All of(Manual manual) {
            List<Cited<ViolentScene>> rules = manual.rules(KIND);
            return new All(
                    rules,
                    rules.stream()
                            .flatMap(
                                    it -> Stream.concat(it.rule().words().stream(), it.rule().wordsToLawOnly().stream())
                                            .map(word -> DangerWord.of(word, it)))
                            .toList());
        }
    }

    public static Optional<Citation> ofType(Manual manual, EventCode type) {
        return all(manual).rules().stream()
                .filter(it -> it.rule().types().contains(type))
                .map(Cited::citation)
                .findFirst();
    }

    /** The first such word from a caller, in a report or in a note. */
    public static Optional<Cited<String>> saidIn(Manual manual, String text) {
        return find(manual, text, false);
    }

    /** As {@link #saidIn}, or else the opening of a text that the advice would take for violence and nothing else. */
    public static Optional<Cited<String>> describedIn(Manual manual, String text) {
        return saidIn(manual, text).or(() -> {
            List<Optional<Citation>> fitting = Advisor.of(manual).advise(text, Map.of(), false).candidates().stream()
                    .filter(Candidate::stated)
                    .map(it -> ofType(manual, it.code()))
                    .toList();
            // "Stabbing chest pain" fits a medical call as well.
            return fitting.isEmpty() || fitting.contains(Optional.<Citation>empty())
                    ? Optional.empty()
                    : fitting.get(0).map(clause -> new Cited<>(text.replaceFirst("(?s)(?<=^.{80}).+", "…"), clause));
        });
    }

    public static Optional<Citation> inRequestForLaw(Manual manual, String nature) {
        return find(manual, nature, true).map(Cited::citation);
    }

    @Override
    public String describe() {
        return "Units stage short of the scene on %s, and on any of these words: %s. In a request for law enforcement, also on: %s."
                .formatted(
                        types.stream().map(EventCode::text).collect(joining(", ")),
                        String.join(", ", words),
                        String.join(", ", wordsToLawOnly));
    }

    private static Optional<Cited<String>> find(Manual manual, String text, boolean toLaw) {
        String said = spaced(DENIED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "));
        String whole = spaced(text);
        return all(manual).words().stream()
                .filter(it -> (toLaw || !it.toLawOnly()) && (it.isDenial() ? whole : said).contains(it.spaced()))
                .map(DangerWord::word)
                .findFirst();
    }

    private static All all(Manual manual) {
        return manual.compiled(All.class, All::of);
    }

    private static String spaced(String text) {
        return " "
                + BETWEEN_WORDS
                        .matcher(text.toLowerCase(Locale.ROOT))
                        .replaceAll(" ")
                        .strip() + " ";
    }
}
