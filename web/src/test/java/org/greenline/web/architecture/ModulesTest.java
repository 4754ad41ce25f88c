package org.greenline.web.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.greenline.web.architecture.Product.CLASSES;
import static org.greenline.web.architecture.Product.MODULES;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import jakarta.persistence.Entity;
import java.util.List;
import org.greenline.kernel.ModuleApi;
import org.junit.jupiter.api.Test;

class ModulesTest {

    @Test
    void everyClassBelongsToAModule() {
        classes().should().resideInAnyPackage(packagesOf(MODULES)).check(CLASSES);
    }

    @Test
    void aModuleUsesOnlyTheModulesBeforeIt() {
        for (int later = 1; later < MODULES.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(MODULES.subList(0, later)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(Product.packagesOf(MODULES.get(later)))
                    .check(CLASSES);
        }
    }

    @Test
    void aModuleUsesOnlyTheApiPackagesOfAnother() {
        for (String module : MODULES) {
            noClasses()
                    .that()
                    .resideInAPackage(Product.packagesOf(module))
                    .should()
                    .dependOnClassesThat(arePrivateToAModuleOtherThan(module))
                    .check(CLASSES);
        }
    }

    @Test
    void everyReleasedTypeIsInAnApiPackage() {
        assertThat(ReleasedApi.SIGNATURES.keySet()).isNotEmpty().allMatch(type -> isApi(CLASSES.get(type)));
    }

    @Test
    void entitiesLiveInTheSchemaUnderTheirOwnersName() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .resideInAnyPackage(packagesOf(
                        MODULES.stream().map(module -> "schema." + module).toList()))
                .check(CLASSES);
    }

    @Test
    void onlyTheOwningModuleWritesAnEntity() {
        List<? extends JavaAccess<?>> writes = CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(Entity.class))
                .flatMap(entity -> entity.getCodeUnits().stream())
                .filter(ModulesTest::writes)
                .flatMap(writer -> writer.getAccessesToSelf().stream())
                .toList();

        assertThat(writes).isNotEmpty();
        assertThat(writes.stream()
                        .filter(write -> !owns(write.getOriginOwner(), write.getTargetOwner()))
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }

    @Test
    void theWebLayerHasNoEntityManagerAndNoEjbs() {
        noClasses()
                .that()
                .resideInAPackage(Product.packagesOf("web"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("jakarta\\.persistence\\.(EntityManager|Persistence(Context|Unit)|\\w*Query).*"
                        + "|org\\.hibernate\\..*|jakarta\\.ejb\\.(Stateless|Stateful|Singleton)")
                .check(CLASSES);
    }

    @Test
    void theModulesKnowNothingOfPagesOrRoutes() {
        noClasses()
                .that()
                .resideOutsideOfPackage(Product.packagesOf("web"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.faces..", "jakarta.servlet..", "jakarta.ws.rs..", "org.primefaces..")
                .check(CLASSES);
    }

    /** A module's entities are in the schema's jar, but are its own. */
    private static DescribedPredicate<JavaClass> arePrivateToAModuleOtherThan(String module) {
        return DescribedPredicate.describe(
                "are in another module's package that is not marked @ModuleApi",
                type -> type.getPackageName().startsWith("org.greenline.")
                        && !Product.isIn(type, module)
                        && !Product.isIn(type, "schema." + module)
                        && !isApi(type));
    }

    private static boolean isApi(JavaClass type) {
        return type.getPackage().isAnnotatedWith(ModuleApi.class);
    }

    private static boolean writes(JavaCodeUnit code) {
        return code.isConstructor()
                || code.getRawReturnType().isEquivalentTo(void.class)
                || code.getFieldAccesses().stream().anyMatch(access -> access.getAccessType() == AccessType.SET);
    }

    private static boolean owns(JavaClass writer, JavaClass entity) {
        String owner = entity.getPackageName().split("\\.", -1)[3];
        return Product.isIn(writer, owner) || Product.isIn(writer, "schema." + owner);
    }

    private static String[] packagesOf(List<String> modules) {
        return modules.stream().map(Product::packagesOf).toArray(String[]::new);
    }
}
