package org.greenline.web.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.data.DataFormat;
import org.greenline.kernel.data.RequiredFields;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * The API's JSON. Bodies follow the rules of the data files, except that an unknown field is ignored, so that a newer
 * client can talk to an older server.
 */
public final class Json {
    static final int DEEPEST = 32;
    private static final int LONGEST_NUMBER = 100;
    private static final int LONGEST_NAME = 1000;
    private static final JsonMapper MAPPER = mapper();

    private Json() {}

    static byte[] write(Object value) {
        return MAPPER.writeValueAsBytes(value);
    }

    public static String text(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    /** Returns null for a body that is empty or {@code null}. */
    static @Nullable Object read(byte[] body, Type type) {
        JsonNode tree = parse(body);
        if (tree.isMissingNode() || tree.isNull()) {
            return null;
        }
        try {
            return RequiredFields.<Object>check(MAPPER.treeToValue(tree, MAPPER.constructType(type)));
        } catch (InvalidDefinitionException e) {
            throw new IllegalStateException(type + " cannot be read from JSON", e);
        } catch (JacksonException e) {
            throw explain(e);
        }
    }

    private static JsonNode parse(byte[] body) {
        try {
            return MAPPER.readTree(body);
        } catch (StreamConstraintsException e) {
            throw new BadInput(
                    "",
                    "The body is past a limit: %d levels of nesting, %d digits in a number, %d characters in a name."
                            .formatted(DEEPEST, LONGEST_NUMBER, LONGEST_NAME));
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String fault = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate")
                    ? "The body repeats a field"
                    : "The body is not valid JSON";
            throw new BadInput(
                    "",
                    at == null || at.getLineNr() < 1
                            ? fault + "."
                            : "%s, at line %d, column %d.".formatted(fault, at.getLineNr(), at.getColumnNr()));
        }
    }

    private static BadInput explain(JacksonException e) {
        String field = e.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(joining())
                .replaceFirst("^\\.", "");
        String subject = field.isEmpty() ? "The body" : field;
        if (e.getCause() instanceof BadInput refused) {
            return new BadInput(
                    field.isEmpty() || refused.field().isEmpty()
                            ? field + refused.field()
                            : field + "." + refused.field(),
                    String.valueOf(refused.getMessage()));
        }
        if (e instanceof InvalidNullException) {
            return new BadInput(field, subject + " must not be null.");
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return new BadInput(field, subject + " must be " + inWords(mismatch.getTargetType()) + ".");
        }
        return new BadInput(field, subject + " has a value that is out of range or incomplete.");
    }

    private static String inWords(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(String::valueOf).collect(joining(", ", "one of ", ""));
        } else if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return "a whole number";
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        } else if (type == Instant.class) {
            return "an instant such as 2025-12-09T08:00:00Z";
        } else if (type == LocalDate.class) {
            return "a date such as 2025-12-09";
        } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return type == String.class ? "text" : "an object";
    }

    private static JsonMapper mapper() {
        JsonMapper.Builder builder = JsonMapper.builder(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNumberLength(LONGEST_NUMBER)
                        .maxNameLength(LONGEST_NAME)
                        .build())
                .build());
        return DataFormat.strict(builder)
                .addModule(new SimpleModule().setDeserializerModifier(new BoundedDates()))
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .build();
    }
}
