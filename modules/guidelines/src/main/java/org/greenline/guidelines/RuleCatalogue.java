package org.greenline.guidelines;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Every kind of rule that the installed modules know. */
public final class RuleCatalogue {
    private final List<RuleKinds> modules;
    private final Map<String, RuleKind<?>> kinds = new LinkedHashMap<>();
    private final Map<String, RuleTable<?>> tables = new LinkedHashMap<>();

    public RuleCatalogue(List<RuleKinds> modules) {
        this.modules = List.copyOf(modules);
        for (RuleKinds module : modules) {
            module.tables().forEach(table -> tables.put(table.kind().name(), table));
            for (RuleKind<?> kind : module.kinds()) {
                if (kinds.put(kind.name(), kind) != null) {
                    throw new IllegalStateException("Two kinds of rule are named " + kind.name());
                }
            }
        }
    }

    public List<RuleKinds> modules() {
        return modules;
    }

    public List<RuleKind<?>> kinds() {
        return List.copyOf(kinds.values());
    }

    public RuleKind<?> kind(String name) {
        RuleKind<?> kind = kinds.get(name);
        if (kind == null) {
            throw new BadInput("kind", "This installation knows no rule of the kind \"" + name + "\".");
        }
        return kind;
    }

    /** The plain name of a kind, even of one that this installation does not know. */
    public String labelOf(String kind) {
        RuleKind<?> known = kinds.get(kind);
        return known == null ? DisplayNames.of(kind) : known.label();
    }

    /** Refuses, in the rule's own words where it has any, a rule that its module could not use. */
    public Rule read(RuleText rule) {
        try {
            return rule.read(kind(rule.kind()));
        } catch (JacksonException e) {
            Throwable cause = e.getCause();
            if (cause instanceof BadInput refusal) {
                throw refusal;
            }
            throw new BadInput(
                    "rule",
                    cause instanceof IllegalArgumentException ? "" + cause.getMessage() : e.getOriginalMessage());
        }
    }

    /** For showing a manual, which must stay readable even where a rule is not. */
    public Optional<Rule> readable(RuleText rule) {
        try {
            return Optional.of(read(rule));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    public String describe(RuleText rule) {
        return readable(rule)
                .map(Rule::describe)
                .orElseGet(() -> "A rule of the kind \"" + rule.kind() + "\", which this installation cannot read.");
    }

    /** The table in which the rule is a row; none if it cannot be read. */
    public Optional<RuleTable<?>> tableOf(RuleText rule) {
        return Optional.<RuleTable<?>>ofNullable(tables.get(rule.kind()))
                .filter(table -> readable(rule).isPresent());
    }

    /** Every value of a type, such as an event code, that any rule of the manual holds at any depth. */
    public <T> List<Cited<T>> named(Manual manual, Class<T> type) {
        return kinds.values().stream()
                .flatMap(kind -> manual.rules(kind).stream())
                .flatMap(cited -> parts(cited.rule(), type).map(part -> new Cited<>(part, cited.citation())))
                .distinct()
                .toList();
    }

    private static <T> Stream<T> parts(@Nullable Object value, Class<T> type) {
        if (type.isInstance(value)) {
            return Stream.of(type.cast(value));
        }
        if (value instanceof List<?> items) {
            return items.stream().flatMap(item -> parts(item, type));
        }
        return value instanceof Record whole
                ? Stream.of(whole.getClass().getRecordComponents()).flatMap(it -> parts(valueOf(it, whole), type))
                : Stream.empty();
    }

    private static @Nullable Object valueOf(RecordComponent component, Record whole) {
        try {
            return component.getAccessor().invoke(whole);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The record of a rule must be public", e);
        }
    }
}
