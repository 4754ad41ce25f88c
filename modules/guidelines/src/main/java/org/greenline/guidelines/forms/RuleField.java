package org.greenline.guidelines.forms;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One part of a rule while it is being edited. Holds what was typed, whether or not that makes sense yet. */
public abstract sealed class RuleField implements Serializable
        permits ValueField, EnumSetField, RecordField, RecordListField {
    /** What a page shows for a field. */
    public enum Control {
        LINE,
        TEXT,
        NUMBER,
        CHECK,
        CHOICE,
        CHOICES,
        GROUP,
        GROUPS
    }

    private final String name;
    private final String label;
    private String error = "";

    RuleField(String name, String label) {
        this.name = name;
        this.label = label;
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

    public String hint() {
        return "";
    }

    public abstract Control control();

    void fault(String message) {
        error = message;
    }

    /** Null when nothing was given, or when it is faulty; a fault is left in {@link #error()}. */
    abstract @Nullable JsonNode value();

    abstract boolean blank();

    abstract String inWords();

    List<RuleField> parts() {
        return List.of();
    }
}
