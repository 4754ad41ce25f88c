package org.greenline.incidents.tasks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;

/** The event types, and the words in a request for law enforcement, on which units stage short of the scene. */
public record ViolentScene(List<EventCode> types, List<String> words) implements Rule {

    public static final RuleKind<ViolentScene> KIND = new RuleKind<>("violent-scene", ViolentScene.class);

    private record All(List<Cited<ViolentScene>> rules) {}

    public static Optional<Citation> ofType(Manual manual, EventCode type) {
        return first(manual, rule -> rule.types().contains(type));
    }

    public static Optional<Citation> inWords(Manual manual, String text) {
        String spaced = spaced(text);
        return first(manual, rule -> rule.words().stream().anyMatch(word -> spaced.contains(spaced(word))));
    }

    @Override
    public String describe() {
        return "Units stage short of the scene on %s, and when law enforcement is asked for with any of these words: %s."
                .formatted(types.stream().map(EventCode::text).collect(joining(", ")), String.join(", ", words));
    }

    private static Optional<Citation> first(Manual manual, Predicate<ViolentScene> fits) {
        return manual.compiled(All.class, it -> new All(it.rules(KIND))).rules().stream()
                .filter(it -> fits.test(it.rule()))
                .map(Cited::citation)
                .findFirst();
    }

    private static String spaced(String text) {
        return " "
                + text.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", " ")
                        .strip() + " ";
    }
}
