package org.greenline.guidelines.forms;

import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One part of a rule while it is being edited. Holds what was typed, whether or not that makes sense yet. */
public abstract sealed class RuleField implements Serializable
        permits ValueField, PickField, EnumSetField, RecordField, RecordListField {
    /** What a page shows for a field. */
    public enum Control {
        LINE,
        TEXT,
        NUMBER,
        CHECK,
        CHOICE,
        CHOICES,
        PICK,
        PICKS,
        GROUP,
        GROUPS
    }

    private final String name;
    private final String label;
    private final String help;
    private String error = "";

    RuleField(String name, String label) {
        this.name = name;
        this.label = label;
        help = "";
    }

    RuleField(RecordComponent component) {
        name = component.getName();
        label = RuleComponents.caption(component, name);
        Help declared = component.getAnnotation(Help.class);
        help = declared == null ? "" : declared.value();
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public String error() {
        return error;
    }

    public String help() {
        return help;
    }

    /** What the value means under the manual that it was last looked up in; often empty. */
    public String note() {
        return "";
    }

    /** How to fill it in, where its control does not show that. */
    public String hint() {
        return "";
    }

    public abstract Control control();

    void fault(String message) {
        error = message;
    }

    /** Null when nothing was given, or when it is faulty; a fault is left in {@link #error()}. */
    abstract @Nullable JsonNode value();

    /** @param siblings the values of the fields of its record, by component */
    void lookUp(PickLists lists, Map<String, String> siblings) {
        parts().forEach(part -> part.lookUp(lists, Map.of()));
    }

    /** As it would be stored, for a sibling to go by. */
    String plainValue() {
        return "";
    }

    abstract boolean blank();

    abstract String inWords();

    List<RuleField> parts() {
        return List.of();
    }
}
