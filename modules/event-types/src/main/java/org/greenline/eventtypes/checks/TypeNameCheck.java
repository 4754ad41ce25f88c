package org.greenline.eventtypes.checks;

import static org.greenline.guidelines.Finding.warning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.kernel.Citation;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** Finds aliases that mean two types, and rules of any module that rely on a type which the guideline lacks. */
final class TypeNameCheck {
    private static final String CODE = "\\b[A-Z0-9][A-Z0-9-]++\\b";
    private static final String COMMA = ",?\\s(?:and|or)\\s|,\\s";
    private static final Pattern SERIES = Pattern.compile(CODE + "(?:(?:" + COMMA + ")" + CODE + ")++");

    private TypeNameCheck() {}

    static List<Finding> of(Manual manual, RuleCatalogue rules) {
        EventCatalogue catalogue = EventCatalogue.of(manual);
        List<Cited<EventCode>> named = rules.named(manual, EventCode.class);
        List<Finding> findings = new ArrayList<>();
        for (EventType type : catalogue.all()) {
            aliases(type).forEach(alias -> collision(type, alias, catalogue).ifPresent(findings::add));
            if (type.local()) {
                findings.add(localAddition(type, named));
            }
        }
        List<EventCode> codes = catalogue.all().stream().map(EventType::code).toList();
        named.stream()
                .filter(use -> !codes.contains(use.rule()))
                .forEach(use -> findings.add(warning(
                        "A rule names " + use.rule() + ", which is not the code of an event type.", use.citation())));
        return findings;
    }

    /** Those of its rule, and any that its wording lists in one series with them. */
    private static Set<String> aliases(EventType type) {
        Set<String> aliases = new LinkedHashSet<>(type.aliases());
        SERIES.matcher(type.wording())
                .results()
                .map(series -> List.of(series.group().split(COMMA, -1)))
                .filter(series -> series.stream().anyMatch(type.aliases()::contains))
                .forEach(aliases::addAll);
        return aliases;
    }

    private static Optional<Finding> collision(EventType type, String alias, EventCatalogue catalogue) {
        EventType meant = catalogue.find(alias).orElse(null);
        if (meant == null) {
            return Optional.of(warning(
                    "The wording lists %s among the codes for %s, but the rule lacks that alias."
                            .formatted(alias, type.code()),
                    type.citation()));
        }
        if (meant.code().equals(type.code())) {
            return Optional.empty();
        }
        String message = "%s is listed as an alias of %s, but is also %s. Entering it gives %s."
                .formatted(
                        alias,
                        type.code(),
                        meant.code().equals(new EventCode(alias)) ? "a type of its own" : "a name of " + meant.code(),
                        meant.code());
        return Optional.of(warning(message, type.citation()).alsoIn(List.of(meant.citation())));
    }

    private static Finding localAddition(EventType type, List<Cited<EventCode>> named) {
        String home = type.citation().document();
        List<Citation> uses = named.stream()
                .filter(use -> use.rule().equals(type.code()))
                .map(Cited::citation)
                .filter(clause -> !clause.document().equals(home))
                .toList();
        List<String> documents = uses.stream()
                .map(clause -> Citation.nameOf(clause.document()))
                .distinct()
                .toList();
        String message = "%s is missing from %s as issued, and is there only as a local addition.%s"
                .formatted(
                        type.code(),
                        Citation.nameOf(home),
                        uses.isEmpty() ? "" : " Rules of " + Phrasing.allOf(documents) + " rely on it.");
        return warning(message, type.citation()).alsoIn(uses);
    }
}
