package org.greenline.resources;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.resources.radio.RadioWords;
import org.greenline.resources.rules.AmbulanceNumbering;
import org.greenline.resources.rules.CareLevel;
import org.greenline.resources.rules.UnitWord;
import org.greenline.schema.resources.Care;
import org.jspecify.annotations.Nullable;

/** Which level of care a designator or a request means, by one manual. */
public final class CareLevels {
    /** What the trade calls each level, whatever the county. For files, and for a manual with no rule on levels. */
    private static final Map<Care, List<String>> USUAL_NAMES = Map.of(
            Care.BASIC, List.of("BLS", "basic life support"),
            Care.ADVANCED, List.of("ALS", "advanced life support", "paramedic"));

    private final RadioWords radio;
    private final List<CareLevel> levels;

    private CareLevels(Manual manual) {
        radio = RadioWords.of(manual);
        List<CareLevel> stated =
                manual.rules(CareLevel.KIND).stream().map(Cited::rule).toList();
        levels = stated.isEmpty() ? impliedByAmbulanceWords(manual, radio) : stated;
    }

    public static CareLevels of(Manual manual) {
        return manual.compiled(CareLevels.class, CareLevels::new);
    }

    /** Whether units of this kind are told apart by their level. */
    public boolean applyTo(String kind) {
        return levels.stream().anyMatch(level -> level.kind().equals(kind));
    }

    /** The level that the designator's word gives a unit of this kind. */
    public @Nullable Care saidBy(String designator, String kind) {
        if (!applyTo(kind)) {
            return null;
        }
        String word = radio.hear(designator).word();
        return levels.stream()
                .filter(level -> level.kind().equals(kind) && hasUnitWord(level, word))
                .map(CareLevel::level)
                .findFirst()
                .orElse(null);
    }

    /** What to store for a unit: nothing where its designator says the same, so that the level follows a new name. */
    public @Nullable Care unlessSaidBy(String designator, String kind, @Nullable Care care) {
        return care == saidBy(designator, kind) ? null : care;
    }

    /** The levels that these words ask for, one for each kind of unit that has it. */
    public List<CareLevel> askedAs(String words) {
        return levels.stream()
                .filter(level -> hasUnitWord(level, words) || among(level.requestWords(), words))
                .toList();
    }

    /** The level that a file gives in this column. */
    public Care read(String column, String typed) {
        return Stream.of(Care.values())
                .filter(care -> care.name().equalsIgnoreCase(typed) || among(usualNames(care), typed))
                .findFirst()
                .or(() -> askedAs(typed).stream().map(CareLevel::level).findFirst())
                .orElseThrow(() ->
                        new BadInput(column, "The level of care is “%s”, but must be ALS or BLS.".formatted(typed)));
    }

    private boolean hasUnitWord(CareLevel level, String spelling) {
        Optional<Cited<UnitWord>> word = radio.find(spelling);
        return among(level.unitWords(), spelling)
                || (word.isPresent()
                        && level.unitWords().stream().map(radio::find).anyMatch(word::equals));
    }

    /** A stored manual may be older than the rule, but the meanings of its ambulance words name their levels. */
    private static List<CareLevel> impliedByAmbulanceWords(Manual manual, RadioWords radio) {
        List<UnitWord> words = manual.rules(AmbulanceNumbering.KIND).stream()
                .flatMap(numbering -> numbering.rule().words().stream())
                .flatMap(spelling -> radio.find(spelling).stream())
                .map(Cited::rule)
                .filter(word -> !word.kinds().isEmpty())
                .toList();
        List<CareLevel> implied = new ArrayList<>();
        for (UnitWord word : words) {
            String said = spaced(word.word() + " " + word.meaning());
            Stream.of(Care.values())
                    .filter(care -> usualNames(care).stream().anyMatch(name -> said.contains(spaced(name))))
                    .findFirst()
                    .ifPresent(care -> implied.add(
                            new CareLevel(care, word.kinds().get(0), List.of(word.word()), usualNames(care))));
        }
        return List.copyOf(implied);
    }

    private static List<String> usualNames(Care care) {
        return USUAL_NAMES.getOrDefault(care, List.of());
    }

    private static boolean among(List<String> names, String typed) {
        return names.stream().map(CareLevels::spaced).anyMatch(spaced(typed)::equals);
    }

    /** With one space around each word, so that only whole words match. */
    private static String spaced(String text) {
        return (" " + text + " ").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
