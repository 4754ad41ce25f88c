package org.greenline.web.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.architecture.Product.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class NamingTest {

    @Test
    void everyPackageHasANullMarkedPackageInfo() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackage)
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                        .map(JavaPackage::getName)
                        .distinct())
                .isEmpty();
    }

    /** Released names cannot change, so those alone may be shared. */
    @Test
    void aSimpleNameMeansOneThing() {
        Map<String, List<String>> byName = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(byName.values().stream()
                        .filter(types -> types.size() > 1)
                        .filter(types -> !ReleasedApi.SIGNATURES.keySet().containsAll(types)))
                .isEmpty();
    }

    @Test
    void noClassIsAManagerAHelperOrAUtil() {
        noClasses()
                .should()
                .haveNameMatching(".*(Manager|Helper|Util|Utility|Utilitie)s?")
                .because("a class is named for what a dispatcher would call it")
                .check(CLASSES);
    }
}
