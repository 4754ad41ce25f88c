package org.greenline.kernel.data;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** Holds data from outside to the nullness that its record declares, so that the rest of the code can trust it. */
public final class RequiredFields {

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
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = read(component, value);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    check(path.isEmpty() ? component.getName() : path + "." + component.getName(), part);
                }
            }
        }
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }
}
