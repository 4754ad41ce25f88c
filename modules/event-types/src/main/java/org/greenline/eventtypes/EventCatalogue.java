package org.greenline.eventtypes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;

/** The event types of one manual, in its order. */
public final class EventCatalogue {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** How well a type answers a search, best first. */
    private enum Match {
        EXACT,
        CODE,
        NAME,
        WORDING,
        NONE
    }

    private final List<EventType> types;
    private final Map<String, EventType> byCodeOrAlias = new HashMap<>();

    private EventCatalogue(Manual manual) {
        types = manual.rules(TypeEntry.KIND).stream()
                .map(entry -> typeOf(entry, manual))
                .toList();
        // Codes first: a type's own code wins over the same letters listed as another's alias.
        types.forEach(type -> byCodeOrAlias.putIfAbsent(key(type.code().text()), type));
        types.forEach(type -> type.aliases().forEach(alias -> byCodeOrAlias.putIfAbsent(key(alias), type)));
    }

    public static EventCatalogue of(Manual manual) {
        return manual.compiled(EventCatalogue.class, EventCatalogue::new);
    }

    public List<EventType> all() {
        return types;
    }

    /** Letter case, spaces and hyphens do not matter: "tcex" finds TC-EX. */
    public Optional<EventType> find(String codeOrAlias) {
        return Optional.ofNullable(byCodeOrAlias.get(key(codeOrAlias)));
    }

    /** Types by code, alias, clause number, name or wording, best match first; all of them for an empty search. */
    public List<EventType> search(String query) {
        String wanted = query.strip();
        if (wanted.isEmpty()) {
            return types;
        }
        return types.stream()
                .map(type -> Map.entry(type, match(type, wanted)))
                .filter(found -> found.getValue() != Match.NONE)
                .sorted(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Match match(EventType type, String query) {
        String key = key(query);
        if (key.isEmpty()) {
            return Match.NONE;
        }
        if (type.equals(byCodeOrAlias.get(key)) || type.citation().clause().equals(query)) {
            return Match.EXACT;
        }
        if (key(type.code().text()).startsWith(key)
                || type.aliases().stream().anyMatch(alias -> key(alias).startsWith(key))
                || type.citation().clause().startsWith(query + ".")) {
            return Match.CODE;
        }
        String title = type.code() + " " + type.name();
        if (hasEveryWord(title, query)) {
            return Match.NAME;
        }
        return hasEveryWord(title + " " + type.wording(), query) ? Match.WORDING : Match.NONE;
    }

    private static boolean hasEveryWord(String text, String query) {
        String words = " " + SEPARATORS.matcher(text.toUpperCase(Locale.ROOT)).replaceAll(" ");
        return Arrays.stream(SEPARATORS.split(query.toUpperCase(Locale.ROOT)))
                .allMatch(word -> words.contains(" " + word));
    }

    private static String key(String text) {
        return SEPARATORS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
    }

    private static EventType typeOf(Cited<TypeEntry> entry, Manual manual) {
        Citation citation = entry.citation();
        ClauseText clause = manual.edition(citation.document())
                .flatMap(edition -> edition.clause(citation.key()))
                .orElseThrow();
        return EventType.of(entry.rule(), citation, clause.text(), clause.note());
    }
}
