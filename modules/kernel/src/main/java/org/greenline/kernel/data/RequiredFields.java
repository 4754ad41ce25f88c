package org.greenline.kernel.data;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** Holds data from outside to the nullness that its record declares, so that the rest of the code can trust it. */
public final class RequiredFields {

    private record Part(Method accessor, boolean optional) {}

    private static final ClassValue<List<Part>> PARTS = new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(RequiredFields::part)
                    .toList();
        }
    };

    private RequiredFields() {}

    public static <T> T check(T value) {
        check("", value);
        return value;
    }

    private static void check(String path, @Nullable Object value) {
        if (value == null) {
            throw new BadInput(path, (path.isEmpty() ? "A value" : path) + " is required.");
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> check(path, item));
        } else if (value instanceof Map<?, ?> entries) {
            entries.forEach((name, item) -> check(path + "." + name, item));
        } else if (value instanceof Record) {
            for (Part part : PARTS.get(value.getClass())) {
                Object held = read(part.accessor(), value);
                if (held != null || !part.optional()) {
                    check((path.isEmpty() ? "" : path + ".") + part.accessor().getName(), held);
                }
            }
        }
    }

    private static Part part(RecordComponent component) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        return new Part(accessor, component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }

    private static @Nullable Object read(Method accessor, Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(accessor.toString(), e);
        }
    }
}
