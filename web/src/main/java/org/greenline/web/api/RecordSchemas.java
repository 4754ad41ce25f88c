package org.greenline.web.api;

import static org.greenline.web.api.SchemaDialect.schema;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Describes records as {@link Json} reads and writes them. */
final class RecordSchemas {
    private final Map<Class<?>, String> names = new HashMap<>();
    private final Map<String, Schema> named = new TreeMap<>();

    /** Every record met so far. */
    Map<String, Schema> named() {
        return named;
    }

    Schema of(Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            Type[] arguments = generic.getActualTypeArguments();
            if (Collection.class.isAssignableFrom(raw)) {
                return schema(SchemaType.ARRAY).items(of(arguments[0]));
            }
            return Map.class.isAssignableFrom(raw)
                    ? schema(SchemaType.OBJECT).additionalPropertiesSchema(of(arguments[1]))
                    : of(raw);
        }
        return type instanceof Class<?> plain ? ofClass(plain) : OASFactory.createSchema();
    }

    private Schema ofClass(Class<?> type) {
        if (type.isRecord()) {
            return Arrays.stream(type.getRecordComponents())
                    .filter(component -> component.getAccessor().isAnnotationPresent(JsonValue.class))
                    .findFirst()
                    .map(only -> of(only.getGenericType()))
                    .orElseGet(() -> OASFactory.createSchema().ref("#/components/schemas/" + nameOf(type)));
        } else if (type.isEnum()) {
            return schema(SchemaType.STRING)
                    .enumeration(Arrays.stream(type.getEnumConstants())
                            .<Object>map(String::valueOf)
                            .toList());
        } else if (type == boolean.class || type == Boolean.class) {
            return schema(SchemaType.BOOLEAN);
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return schema(SchemaType.INTEGER);
        } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return schema(SchemaType.NUMBER);
        } else if (type == Instant.class || type == LocalDate.class) {
            return schema(SchemaType.STRING).format(type == Instant.class ? "date-time" : "date");
        }
        return type == String.class ? schema(SchemaType.STRING) : OASFactory.createSchema();
    }

    private String nameOf(Class<?> type) {
        String known = names.get(type);
        if (known != null) {
            return known;
        }
        String name = type.getSimpleName();
        for (int twin = 2; named.containsKey(name); twin++) {
            name = type.getSimpleName() + twin;
        }
        Schema schema = schema(SchemaType.OBJECT);
        // Named before its parts are described, since one of them may be this record again.
        names.put(type, name);
        named.put(name, schema);
        for (RecordComponent component : type.getRecordComponents()) {
            if (!component.getAccessor().isAnnotationPresent(JsonIgnore.class)) {
                addTo(schema, component);
            }
        }
        return name;
    }

    private void addTo(Schema record, RecordComponent component) {
        Schema part = of(component.getGenericType());
        Class<?> type = component.getType();
        if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            part = SchemaDialect.orNull(part);
        } else if (!type.isPrimitive() && !Collection.class.isAssignableFrom(type) && type != Map.class) {
            record.addRequired(component.getName());
        }
        record.addProperty(component.getName(), part);
    }
}
