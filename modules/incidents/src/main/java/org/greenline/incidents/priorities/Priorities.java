package org.greenline.incidents.priorities;

import static java.util.Comparator.comparingInt;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.greenline.schema.incidents.Incident;

/** The priorities of one manual. A manual with none ranks all calls alike, in the middle of five levels. */
public final class Priorities {

    public static final String FIELD = "priority";

    private static final Priority UNRANKED = new Priority(3, "Not ranked", null);
    private static final int LEVELS_WITHOUT_RULES = 5;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private record Level(Priority priority, PriorityLevel rule, List<String> spacedWords) {}

    private final List<Level> levels;

    private Priorities(Manual manual) {
        levels = manual.rules(PriorityLevel.KIND).stream()
                .sorted(comparingInt(it -> it.rule().level()))
                .map(it -> new Level(
                        new Priority(it.rule().level(), it.rule().name(), it.citation()),
                        it.rule(),
                        it.rule().words().stream().map(Priorities::spaced).toList()))
                .toList();
    }

    public static Priorities of(Manual manual) {
        return manual.compiled(Priorities.class, Priorities::new);
    }

    /** The one that it has, or for an incident from before priorities, that of its type. */
    public int of(Incident incident) {
        return incident.priority() == null ? ofType(incident.type()).level() : incident.priority();
    }

    /** Most urgent first. */
    public List<Priority> all() {
        if (levels.isEmpty()) {
            return IntStream.rangeClosed(1, LEVELS_WITHOUT_RULES)
                    .mapToObj(level -> new Priority(level, "", null))
                    .toList();
        }
        Set<Integer> seen = new HashSet<>();
        return levels.stream()
                .map(Level::priority)
                .filter(it -> seen.add(it.level()))
                .toList();
    }

    /** The more urgent of what the type and the callers' words give. */
    public Priority ofCall(EventCode type, String words) {
        Priority byType = ofType(type);
        return ofWords(words).filter(it -> it.level() < byType.level()).orElse(byType);
    }

    public Optional<Priority> ofWords(String words) {
        String said = spaced(words);
        return levels.stream()
                .filter(it -> it.spacedWords().stream().anyMatch(said::contains))
                .map(Level::priority)
                .findFirst();
    }

    /** Refuses a level that the manual lacks. */
    public Priority numbered(int level) {
        return all().stream()
                .filter(it -> it.level() == level)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        FIELD,
                        "There is no priority %d. Give %s; 1 is the most urgent."
                                .formatted(
                                        level,
                                        Phrasing.anyOf(all().stream()
                                                .map(Priority::level)
                                                .toList()))));
    }

    private Priority ofType(EventCode type) {
        return levels.stream()
                .filter(it -> it.rule().types().contains(type))
                .findFirst()
                .or(() -> levels.stream().filter(it -> it.rule().isDefault()).findFirst())
                .map(Level::priority)
                .orElse(UNRANKED);
    }

    /** With no apostrophes, which are often left out. */
    private static String spaced(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replace("'", "").replace("’", "");
        return " " + BETWEEN_WORDS.matcher(plain).replaceAll(" ").strip() + " ";
    }
}
