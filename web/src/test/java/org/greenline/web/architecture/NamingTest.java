package org.greenline.web.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.architecture.Product.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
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

    @Test
    void noClassIsAManagerAHelperOrAUtil() {
        noClasses()
                .should()
                .haveNameMatching(".*(Manager|Helper|Util|Utility|Utilitie)s?")
                .because("a class is named for what a dispatcher would call it")
                .check(CLASSES);
    }
}
