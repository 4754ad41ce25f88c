package org.greenline.guidelines.forms;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Any number of an enum's constants. */
public final class EnumSetField extends RuleField {
    private final Class<?> type;
    private final List<String> chosen = new ArrayList<>();

    EnumSetField(RecordComponent component, JsonNode stored) {
        super(component);
        type = RuleComponents.itemType(component);
        List<String> constants = ScalarType.constants(type);
        stored.forEach(item -> chosen.add(ScalarType.NAMED.show(item, constants)));
    }

    public String[] getChosen() {
        return chosen.toArray(String[]::new);
    }

    /** Check boxes come back in the page's order, but the stored order may be one of preference, so it is kept. */
    public void setChosen(String[] ticked) {
        chosen.retainAll(List.of(ticked));
        for (String constant : ticked) {
            if (!chosen.contains(constant)) {
                chosen.add(constant);
            }
        }
    }

    public List<ValueField.Option> options() {
        return ValueField.options(type);
    }

    @Override
    public Control control() {
        return Control.CHOICES;
    }

    @Override
    JsonNode value() {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        chosen.forEach(items::add);
        return items;
    }

    @Override
    boolean blank() {
        return chosen.isEmpty();
    }

    @Override
    String inWords() {
        return chosen.stream().map(it -> ValueField.labelOf(type, it)).collect(joining(", "));
    }
}
