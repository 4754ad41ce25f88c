package org.greenline.guidelines.forms;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.TypedText;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The types that are typed as one piece of text. */
enum ScalarType {
    WORDS,
    WHOLE,
    DECIMAL,
    YES_NO,
    NAMED;

    private static final int LONGEST = 4000;

    static Optional<ScalarType> of(Class<?> type) {
        if (type.isEnum()) {
            return Optional.of(NAMED);
        } else if (type == boolean.class || type == Boolean.class) {
            return Optional.of(YES_NO);
        } else if (type == int.class || type == Integer.class) {
            return Optional.of(WHOLE);
        } else if (type == double.class || type == Double.class) {
            return Optional.of(DECIMAL);
        }
        return type == String.class || writtenAsText(type) ? Optional.of(WORDS) : Optional.empty();
    }

    static List<String> constants(Class<?> type) {
        return type.isEnum()
                ? Arrays.stream(type.getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .toList()
                : List.of();
    }

    /** A stored list's items, or a single value alone. */
    static List<JsonNode> items(JsonNode stored) {
        if (stored.isArray()) {
            return stored.valueStream().toList();
        }
        return stored.isMissingNode() || stored.isNull() ? List.of() : List.of(stored);
    }

    String show(JsonNode stored, List<String> constants) {
        String text = stored.asString();
        if (stored.isNumber() && this != WORDS) {
            return stored.decimalValue().stripTrailingZeros().toPlainString();
        }
        return constants.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text);
    }

    JsonNode parse(String label, String typed) {
        String text = TypedText.lines(label, label, typed, LONGEST);
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        try {
            return switch (this) {
                case WORDS, NAMED -> nodes.stringNode(text);
                case YES_NO -> nodes.booleanNode(Boolean.parseBoolean(text));
                case WHOLE -> nodes.numberNode(Integer.parseInt(text));
                case DECIMAL -> nodes.numberNode(finite(text));
            };
        } catch (NumberFormatException e) {
            throw new BadInput(
                    label,
                    "\"" + text + "\" is not " + (this == WHOLE ? "a whole number." : "a number, such as 7 or 0.5."));
        }
    }

    private static double finite(String text) {
        double number = new BigDecimal(text).doubleValue();
        if (Double.isInfinite(number)) {
            throw new NumberFormatException(text);
        }
        return number;
    }

    private static boolean writtenAsText(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method ->
                        method.isAnnotationPresent(JsonValue.class) && method.getReturnType() == String.class);
    }
}
