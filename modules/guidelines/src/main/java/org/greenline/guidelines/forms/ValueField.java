package org.greenline.guidelines.forms;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One value, or a list of values typed one to a line. */
public final class ValueField extends RuleField {
    private static final int LONG_LINE = 80;

    /** One of the values that can be picked. */
    public record Option(String value, String label) {}

    enum Count {
        ONE,
        OPTIONAL,
        MANY
    }

    private final ScalarType scalar;
    private final Class<?> type;
    private final @Nullable Class<? extends ValueExplainer> explainer;
    private final Count count;
    private final Control control;
    private String text;
    private String note = "";

    /** @param fresh whether its record is new; a stored one that leaves a number out means 0 */
    ValueField(RecordComponent component, ScalarType scalar, Count count, JsonNode stored, boolean fresh) {
        super(component);
        type = RuleComponents.itemType(component);
        Explained explained = component.getAnnotation(Explained.class);
        explainer = explained == null ? null : explained.value();
        this.scalar = scalar;
        this.count = count;
        List<String> constants = ScalarType.constants(type);
        if (stored.isArray()) {
            text = stored.valueStream()
                    .map(item -> scalar.show(item, constants))
                    .collect(joining("\n"));
        } else if (stored.isMissingNode() || stored.isNull()) {
            text = !fresh && (type == int.class || type == double.class) ? "0" : "";
        } else {
            text = scalar.show(stored, constants);
        }
        control = count == Count.MANY
                ? Control.TEXT
                : switch (scalar) {
                    case WORDS -> text.length() > LONG_LINE || text.contains("\n") ? Control.TEXT : Control.LINE;
                    case WHOLE, DECIMAL -> Control.NUMBER;
                    case YES_NO -> count == Count.ONE ? Control.CHECK : Control.CHOICE;
                    case NAMED -> Control.CHOICE;
                };
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = Objects.requireNonNullElse(text, "");
    }

    public boolean isChecked() {
        return Boolean.parseBoolean(text);
    }

    public void setChecked(boolean checked) {
        text = Boolean.toString(checked);
    }

    public List<Option> options() {
        return scalar == ScalarType.YES_NO
                ? List.of(new Option("true", "Yes"), new Option("false", "No"))
                : options(type);
    }

    static List<Option> options(Class<?> type) {
        return Arrays.stream(type.getFields())
                .filter(Field::isEnumConstant)
                .map(constant -> new Option(constant.getName(), RuleComponents.caption(constant, constant.getName())))
                .toList();
    }

    static String labelOf(Class<?> type, String constant) {
        return options(type).stream()
                .filter(option -> option.value().equals(constant))
                .map(Option::label)
                .findFirst()
                .orElse(constant);
    }

    public int lines() {
        return (int) Math.max(2, Math.min(12, text.lines().count() + 1));
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public String hint() {
        return switch (count) {
            case ONE -> "";
            case OPTIONAL -> "Optional.";
            case MANY -> "One to a line.";
        };
    }

    @Override
    @Nullable
    JsonNode value() {
        if (blank()) {
            if (count == Count.ONE && control != Control.CHECK) {
                fault(label() + " is required.");
            }
            return control == Control.CHECK ? JsonNodeFactory.instance.booleanNode(false) : null;
        }
        try {
            if (count != Count.MANY) {
                return scalar.parse(label(), text);
            }
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            text.lines().filter(line -> !line.isBlank()).forEach(line -> items.add(scalar.parse(label(), line)));
            return items;
        } catch (BadInput e) {
            fault(String.valueOf(e.getMessage()));
            return null;
        }
    }

    @Override
    public String note() {
        return note;
    }

    @Override
    void lookUp(PickLists lists, Map<String, String> siblings) {
        if (explainer != null) {
            note = RuleComponents.instanceOf(explainer).explain(text.strip(), siblings, lists.manual());
        }
    }

    @Override
    String plainValue() {
        return text.strip();
    }

    @Override
    boolean blank() {
        return control == Control.CHECK ? !isChecked() : text.isBlank();
    }

    @Override
    String inWords() {
        return switch (scalar) {
            case YES_NO -> isChecked() ? "yes" : "no";
            case NAMED -> labelOf(type, text);
            case WORDS, WHOLE, DECIMAL -> text.lines().collect(joining(", "));
        };
    }
}
