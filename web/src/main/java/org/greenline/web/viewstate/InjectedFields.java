package org.greenline.web.viewstate;

import jakarta.inject.Inject;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Function;

/** The container's proxies mean nothing to another start or node, so they are left out of a view and injected anew. */
final class InjectedFields {
    private InjectedFields() {}

    static boolean isInjected(Field field) {
        return field.isAnnotationPresent(Inject.class);
    }

    /** Empties them, and adds to {@code undo} what fills them again. A dependent bean that can be stored stays. */
    static void detach(Object bean, List<Runnable> undo) {
        for (Field field : BeanFields.of(bean)) {
            Object value = BeanFields.get(field, bean);
            if (isInjected(field) && !(value instanceof Serializable && value.getClass() == field.getType())) {
                BeanFields.set(field, bean, null);
                undo.add(() -> BeanFields.set(field, bean, value));
            }
        }
    }

    static void attach(Object bean, Function<Field, Object> injector) {
        for (Field field : BeanFields.of(bean)) {
            if (isInjected(field) && BeanFields.get(field, bean) == null) {
                BeanFields.set(field, bean, injector.apply(field));
            }
        }
    }
}
