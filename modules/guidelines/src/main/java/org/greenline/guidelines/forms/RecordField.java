package org.greenline.guidelines.forms;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.forms.ValueField.Count;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A record: a field for each of its components. */
public final class RecordField extends RuleField {
    private final List<RuleField> parts;
    private final boolean optional;

    RecordField(String name, Class<?> type, boolean optional, JsonNode stored) {
        super(name, DisplayNames.of(name));
        this.optional = optional;
        parts = Arrays.stream(type.getRecordComponents())
                .map(component -> fieldFor(component, stored.path(component.getName())))
                .toList();
    }

    private static RuleField fieldFor(RecordComponent component, JsonNode stored) {
        String name = component.getName();
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean many = Collection.class.isAssignableFrom(component.getType());
        Class<?> type = many
                        && component.getGenericType() instanceof ParameterizedType list
                        && list.getActualTypeArguments()[0] instanceof Class<?> item
                ? item
                : component.getType();
        ScalarType scalar = ScalarType.of(type).orElse(null);
        if (scalar == ScalarType.NAMED && many) {
            return new EnumSetField(name, type, stored);
        } else if (scalar != null) {
            return new ValueField(
                    name, type, scalar, many ? Count.MANY : optional ? Count.OPTIONAL : Count.ONE, stored);
        } else if (type.isRecord()) {
            return many ? new RecordListField(name, type, stored) : new RecordField(name, type, optional, stored);
        }
        throw new IllegalStateException("No form can be made for " + component + " of "
                + component.getDeclaringRecord().getName());
    }

    @Override
    public Control control() {
        return Control.GROUP;
    }

    @Override
    public String hint() {
        return optional ? "Optional: leave all of these fields empty to omit it." : "";
    }

    @Override
    @Nullable
    JsonNode value() {
        if (optional && blank()) {
            return null;
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (RuleField part : parts) {
            JsonNode value = part.value();
            if (value != null) {
                object.set(part.name(), value);
            }
        }
        return object;
    }

    @Override
    boolean blank() {
        // A required number starts at 0, which is no sign that the group is wanted.
        return parts.stream()
                .allMatch(part ->
                        part.blank() || (part.hint().isEmpty() && part.inWords().equals("0")));
    }

    @Override
    String inWords() {
        return parts.stream()
                .filter(part -> !part.blank())
                .map(part -> part.label() + ": " + part.inWords())
                .collect(joining("; "));
    }

    @Override
    List<RuleField> parts() {
        return parts;
    }
}
