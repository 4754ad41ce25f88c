package org.greenline.guidelines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.Citation;
import tools.jackson.core.JacksonException;

/**
 * One edition of each document: the manual in force at some instant. Immutable, so each module compiles its rules from
 * it once and shares the result between threads.
 */
public final class Manual {
    private final List<Edition> editions;
    private final Map<RuleKind<?>, List<?>> rules;
    private final Map<Class<?>, Object> fromRules;
    private final Map<Class<?>, Object> fromWording = new ConcurrentHashMap<>();

    public Manual(List<Edition> editions) {
        this(editions, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    private Manual(List<Edition> editions, Map<RuleKind<?>, List<?>> rules, Map<Class<?>, Object> fromRules) {
        this.editions = List.copyOf(editions);
        this.rules = rules;
        this.fromRules = fromRules;
    }

    public List<Edition> editions() {
        return editions;
    }

    public List<Edition> editionsWithRules() {
        return editions.stream().filter(Edition::hasRules).toList();
    }

    public Optional<Edition> edition(String document) {
        return editions.stream()
                .filter(edition -> edition.document().equalsIgnoreCase(document))
                .findFirst();
    }

    /** The revision of each document, in the manual's order. */
    public Map<String, Integer> revisions() {
        Map<String, Integer> revisions = new LinkedHashMap<>();
        editions.forEach(edition -> revisions.put(edition.document(), edition.revision()));
        return revisions;
    }

    /** The clause with the citation's key, as this manual has it. */
    public Optional<ClauseText> clause(Citation citation) {
        return edition(citation.document()).flatMap(edition -> edition.clause(citation.key()));
    }

    /** This manual as it would be with the edition in force. */
    public Manual with(Edition edition) {
        List<Edition> changed = new ArrayList<>(editions);
        edition(edition.document())
                .ifPresentOrElse(old -> changed.set(editions.indexOf(old), edition), () -> changed.add(edition));
        return revisedTo(changed);
    }

    /** Compiling is slow, so the two share what is compiled if they differ only in documents with no rules. */
    Manual revisedTo(List<Edition> others) {
        Manual revised = new Manual(others);
        return revised.editionsWithRules().equals(editionsWithRules()) ? new Manual(others, rules, fromRules) : revised;
    }

    public Manual withAll(List<Edition> others) {
        Manual changed = this;
        for (Edition edition : others) {
            changed = changed.with(edition);
        }
        return changed;
    }

    /** Every rule of a kind, in the manual's order. */
    @SuppressWarnings("unchecked") // Each list is kept under the kind that it was read as.
    public <T extends Rule> List<Cited<T>> rules(RuleKind<T> kind) {
        return (List<Cited<T>>) rules.computeIfAbsent(kind, unread -> readAll(kind));
    }

    private <T extends Rule> List<Cited<T>> readAll(RuleKind<T> kind) {
        List<Cited<T>> found = new ArrayList<>();
        for (Edition edition : editions) {
            for (ClauseText clause : edition.clauses()) {
                for (RuleText rule : clause.rules()) {
                    if (rule.kind().equals(kind.name())) {
                        found.add(read(rule, kind, edition.cite(clause)));
                    }
                }
            }
        }
        return List.copyOf(found);
    }

    /** What a module makes of the editions that have rules; made on first use and kept. */
    public <T> T compiled(Class<T> type, Function<Manual, T> compiler) {
        return kept(fromRules, type, compiler);
    }

    /** As {@link #compiled}, for what reads the documents with no rules too. */
    public <T> T compiledWithWording(Class<T> type, Function<Manual, T> compiler) {
        return kept(fromWording, type, compiler);
    }

    private <T> T kept(Map<Class<?>, Object> results, Class<T> type, Function<Manual, T> compiler) {
        // Not computeIfAbsent: one compiler may ask for the result of another.
        Object result = results.get(type);
        if (result == null) {
            results.putIfAbsent(type, compiler.apply(this));
            result = results.get(type);
        }
        return type.cast(result);
    }

    private static <T extends Rule> Cited<T> read(RuleText rule, RuleKind<T> kind, Citation citation) {
        try {
            return new Cited<>(rule.read(kind), citation);
        } catch (JacksonException | BadInput e) {
            throw new IllegalStateException(
                    "A " + kind.name() + " rule of " + citation.label() + " cannot be read: " + e.getMessage(), e);
        }
    }
}
