package org.greenline.web.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.architecture.Product.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateful;
import jakarta.ejb.Stateless;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundariesTest {

    /** An EJB method that says nothing is open to all, so being open must be said too. */
    @Test
    void everyEjbMethodSaysWhoMayCallIt() {
        List<JavaMethod> boundary = CLASSES.stream()
                .filter(BoundariesTest::isEjb)
                .flatMap(ejb -> ejb.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(method -> !method.getModifiers().contains(JavaModifier.STATIC))
                .toList();

        assertThat(boundary).isNotEmpty();
        assertThat(boundary.stream()
                        .filter(method -> !namesItsCallers(method) && !namesItsCallers(method.getOwner()))
                        .map(JavaMethod::getFullName))
                .isEmpty();
    }

    /** The container ignores the annotation anywhere else, which would leave the method open. */
    @Test
    void roleChecksInTheModulesAreOnEjbs() {
        assertThat(CLASSES.stream()
                        .filter(type -> !isEjb(type) && !Product.isIn(type, "web"))
                        .filter(type -> namesItsCallers(type)
                                || type.getMethods().stream().anyMatch(BoundariesTest::namesItsCallers))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** In one WAR, the container quietly drops the second of two EJBs with one name. */
    @Test
    void noTwoEjbsHaveOneName() {
        assertThat(CLASSES.stream().filter(BoundariesTest::isEjb).map(JavaClass::getSimpleName))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    /** The others read Greenline's own backups and stored settings, and a header whose wait they cap. */
    @Test
    void datesThatComeInAreParsedOnlyWithinTheBounds() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> access.getName().startsWith("parse")
                                && access.getTargetOwner().getPackageName().startsWith("java.time"))
                        .map(access -> access.getOriginOwner().getSimpleName()))
                .containsOnly("DateBounds", "ColumnKind", "PagingChannel", "HttpSender");
    }

    /** From Jakarta EE 11 on, a page gets an Optional's content in its place. */
    @Test
    void noPageCallsAMethodOfOptional() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/webapp"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".xhtml")).toList()) {
                assertThat(Files.readAllLines(page))
                        .as("%s", page)
                        .noneMatch(line -> line.matches(".*\\.(get\\(\\)|orElse|isPresent|present\\b).*"));
            }
        }
    }

    private static boolean isEjb(JavaClass type) {
        return type.isAnnotatedWith(Stateless.class)
                || type.isAnnotatedWith(Stateful.class)
                || type.isAnnotatedWith(Singleton.class);
    }

    private static boolean namesItsCallers(CanBeAnnotated element) {
        return element.isAnnotatedWith(RolesAllowed.class)
                || element.isAnnotatedWith(PermitAll.class)
                || element.isAnnotatedWith(DenyAll.class);
    }
}
