package org.greenline.web.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.architecture.Product.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A view's beans are stored after every request, so a field that cannot be would fail its page once it is filled. */
class ViewBeansTest {
    private final Set<JavaClass> seen = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    @Test
    void allThatAViewScopedBeanHoldsIsSerializableOrTransient() {
        CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(ViewScoped.class))
                .forEach(bean -> check(bean, bean.getSimpleName()));

        assertThat(seen).isNotEmpty();
        assertThat(faults).isEmpty();
    }

    private void check(JavaClass type, String path) {
        if (!seen.add(type) || type.isPrimitive() || type.isEnum() || type.isEquivalentTo(Object.class)) {
            return;
        }
        boolean ours = type.getPackageName().startsWith("org.greenline");
        if (type.isInterface()) {
            if (ours) {
                type.getAllSubclasses().forEach(each -> check(each, path));
            }
        } else if (!type.isAssignableTo(Serializable.class) && !type.isEquivalentTo(Record.class)) {
            faults.add(path + ": " + type.getName());
        } else if (ours) {
            type.getSuperclass()
                    .ifPresent(parent -> parent.getAllInvolvedRawTypes().forEach(held -> check(held, path)));
            for (JavaField field : type.getFields()) {
                if (isStored(field)) {
                    field.getAllInvolvedRawTypes().forEach(held -> check(held, path + "." + field.getName()));
                }
            }
        }
    }

    private static boolean isStored(JavaField field) {
        return !field.isAnnotatedWith(Inject.class)
                && !field.getModifiers().contains(JavaModifier.STATIC)
                && !field.getModifiers().contains(JavaModifier.TRANSIENT);
    }
}
