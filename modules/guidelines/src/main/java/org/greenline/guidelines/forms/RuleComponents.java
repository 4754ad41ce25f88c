package org.greenline.guidelines.forms;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Stream;
import org.greenline.guidelines.DisplayNames;

/** Reads what the records of rules declare. */
public final class RuleComponents {
    private RuleComponents() {}

    /** The record's components, and those of the records inside it. */
    public static Stream<RecordComponent> atAnyDepth(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .flatMap(it -> Stream.concat(Stream.of(it), isGroup(it) ? atAnyDepth(itemType(it)) : Stream.empty()));
    }

    static boolean isMany(RecordComponent component) {
        return Collection.class.isAssignableFrom(component.getType());
    }

    static boolean isGroup(RecordComponent component) {
        return itemType(component).isRecord()
                && ScalarType.of(itemType(component)).isEmpty();
    }

    /** The component's type, or that of its items if it is a list. */
    static Class<?> itemType(RecordComponent component) {
        return isMany(component)
                        && component.getGenericType() instanceof ParameterizedType list
                        && list.getActualTypeArguments()[0] instanceof Class<?> item
                ? item
                : component.getType();
    }

    static String caption(AnnotatedElement element, String nameInCode) {
        Caption caption = element.getAnnotation(Caption.class);
        return caption == null ? DisplayNames.of(nameInCode) : caption.value();
    }

    static <T> T instanceOf(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName() + " needs a public constructor with no arguments", e);
        }
    }
}
