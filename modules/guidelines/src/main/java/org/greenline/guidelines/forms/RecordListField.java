package org.greenline.guidelines.forms;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.MissingNode;

/** A list of records, which can be added to, taken from and reordered. */
public final class RecordListField extends RuleField {
    private final Class<?> type;
    private final List<RuleField> items = new ArrayList<>();

    RecordListField(RecordComponent component, JsonNode stored) {
        super(component);
        type = RuleComponents.itemType(component);
        stored.forEach(this::add);
    }

    public void add() {
        add(MissingNode.getInstance());
    }

    private void add(JsonNode stored) {
        items.add(new RecordField(
                type.getSimpleName(), RuleComponents.caption(type, type.getSimpleName()), type, stored));
    }

    public void remove(RuleField item) {
        items.remove(item);
    }

    public void raise(RuleField item) {
        int place = items.indexOf(item);
        if (place > 0) {
            Collections.swap(items, place, place - 1);
        }
    }

    @Override
    public Control control() {
        return Control.GROUPS;
    }

    @Override
    JsonNode value() {
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        items.forEach(item -> values.add(item.value()));
        return values;
    }

    @Override
    boolean blank() {
        return items.isEmpty();
    }

    @Override
    String inWords() {
        return items.stream().map(item -> "[" + item.inWords() + "]").collect(joining(", "));
    }

    @Override
    List<RuleField> parts() {
        return items;
    }
}
