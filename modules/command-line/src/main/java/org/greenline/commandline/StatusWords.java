package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.commands.UnitList;
import org.greenline.incidents.dispatch.ReportStatus;
import org.greenline.schema.resources.UnitStatus;

/** The words for each status, which come after the units or before them. */
final class StatusWords {

    private record Words(String any, Pattern withUnits, UnitStatus status) {

        static Words of(String any, UnitStatus status) {
            return new Words(
                    any, Pattern.compile("(.+?) (?:%1$s)|(?:%1$s) (.+)".formatted(any), CASE_INSENSITIVE), status);
        }
    }

    private static final List<Words> ALL = List.of(
            Words.of("out[ _-]?of[ _-]?service|oos", UnitStatus.OUT_OF_SERVICE),
            Words.of("en[ _-]?route|responding|enr|er", UnitStatus.EN_ROUTE),
            Words.of("at[ _-]?hospital|hospital|ah", UnitStatus.AT_HOSPITAL),
            Words.of("(?:on|at)[ _-]?scene|arrived|os", UnitStatus.ON_SCENE),
            Words.of("staged|staging|stg", UnitStatus.STAGED),
            Words.of("transporting|transport|tx", UnitStatus.TRANSPORTING),
            Words.of("available|avail|in[ _-]?service|clear|av", UnitStatus.AVAILABLE));

    /** A regular expression. */
    static final String ANY = ALL.stream().map(Words::any).collect(joining("|"));

    private StatusWords() {}

    static UnitStatus meant(String word) {
        return ALL.stream()
                .filter(it -> word.matches("(?i)" + it.any()))
                .findFirst()
                .orElseThrow()
                .status();
    }

    static ReportStatus read(String line, Manual manual) {
        for (Words words : ALL) {
            Matcher match = words.withUnits().matcher(line);
            if (match.matches()) {
                List<String> units = UnitList.split(Objects.requireNonNullElse(match.group(1), match.group(2)), manual);
                if (!units.isEmpty()) {
                    return new ReportStatus(units, words.status(), null);
                }
            }
        }
        throw CommandGrammar.bad("Name at least one unit.");
    }
}
