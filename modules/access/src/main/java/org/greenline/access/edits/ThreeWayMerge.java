package org.greenline.access.edits;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays what a user changed in a form over what is stored now. */
public final class ThreeWayMerge {
    private ThreeWayMerge() {}

    /** Field by field in a record, and item by item in a list. Where both changed a field, what was typed stays. */
    @SuppressWarnings("unchecked") // The result is one of the three, or is made by their constructor.
    public static <E> E of(E shown, E typed, E now) {
        return (E) requireNonNull(merged(shown, typed, now));
    }

    private static @Nullable Object merged(@Nullable Object shown, @Nullable Object typed, @Nullable Object now) {
        if (shown instanceof Record before && typed instanceof Record mine && now instanceof Record theirs) {
            return fields(before, mine, theirs);
        }
        if (shown instanceof List<?> before && typed instanceof List<?> mine && now instanceof List<?> theirs) {
            return Stream.<Object>concat(
                            theirs.stream().filter(item -> mine.contains(item) || !before.contains(item)),
                            mine.stream().filter(item -> !before.contains(item)))
                    .distinct()
                    .toList();
        }
        return Objects.equals(plain(shown), plain(typed)) ? now : typed;
    }

    private static Record fields(Record shown, Record typed, Record now) {
        RecordComponent[] components = shown.getClass().getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                var field = components[i].getAccessor();
                types[i] = components[i].getType();
                values[i] = merged(field.invoke(shown), field.invoke(typed), field.invoke(now));
            }
            return shown.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot merge a " + shown.getClass().getName(), e);
        }
    }

    /** A browser changes the line ends of a text that nobody touched. */
    private static @Nullable Object plain(@Nullable Object value) {
        return value instanceof String text ? text.strip().lines().toList() : value;
    }
}
