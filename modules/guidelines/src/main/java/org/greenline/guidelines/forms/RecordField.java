package org.greenline.guidelines.forms;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.forms.ValueField.Count;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A record: a field for each of its components. */
public final class RecordField extends RuleField {
    private final List<RuleField> parts;
    private final boolean optional;

    /** A whole rule, or an item of a list. */
    RecordField(String name, String label, Class<?> type, JsonNode stored) {
        super(name, label);
        optional = false;
        parts = fieldsOf(type, stored);
    }

    private RecordField(RecordComponent component, boolean optional, JsonNode stored) {
        super(component);
        this.optional = optional;
        parts = fieldsOf(component.getType(), stored);
    }

    private static List<RuleField> fieldsOf(Class<?> type, JsonNode stored) {
        return Arrays.stream(type.getRecordComponents())
                .map(component -> fieldFor(component, stored.path(component.getName()), !stored.isObject()))
                .toList();
    }

    private static RuleField fieldFor(RecordComponent component, JsonNode stored, boolean fresh) {
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        boolean many = RuleComponents.isMany(component);
        Count count = many ? Count.MANY : optional ? Count.OPTIONAL : Count.ONE;
        Class<?> type = RuleComponents.itemType(component);
        ScalarType scalar = ScalarType.of(type).orElse(null);
        boolean picked = component.isAnnotationPresent(Picks.class)
                || (type == EventCode.class && !component.isAnnotationPresent(Defines.class));
        if (scalar == ScalarType.NAMED && many) {
            return new EnumSetField(component, stored);
        } else if (scalar != null) {
            return picked
                    ? new PickField(component, scalar, count, stored)
                    : new ValueField(component, scalar, count, stored, fresh);
        } else if (type.isRecord()) {
            return many ? new RecordListField(component, stored) : new RecordField(component, optional, stored);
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
        return parts.stream().allMatch(RuleField::blank);
    }

    @Override
    void lookUp(PickLists lists, Map<String, String> siblings) {
        for (RuleField part : parts) {
            part.lookUp(lists, parts.stream().collect(toMap(RuleField::name, RuleField::plainValue)));
        }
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
