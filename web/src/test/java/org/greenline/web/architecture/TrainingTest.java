package org.greenline.web.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.greenline.web.architecture.Product.CLASSES;

import com.tngtech.archunit.base.DescribedPredicate;
import org.greenline.resources.Fleet;
import org.junit.jupiter.api.Test;

/** Practice has no way to page, to hold a unit or to touch an incident. */
class TrainingTest {
    private static final String[] PRACTICE = {Product.packagesOf("training"), Product.packagesOf("web.training")};

    @Test
    void practiceReachesNeitherPagingNorTheCommandPathNorAnyEvent() {
        noClasses()
                .that()
                .resideInAnyPackage(PRACTICE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.greenline..paging..",
                        "org.greenline..allcall..",
                        "org.greenline..escalation..",
                        "org.greenline.schema.incidents..",
                        "org.greenline.incidents.commands..",
                        "org.greenline.incidents.dispatch..",
                        "jakarta.enterprise.event..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org\\.greenline\\.(?!training).*Desk")
                .check(CLASSES);
    }

    @Test
    void practiceOnlyListsTheFleet() {
        noClasses()
                .that()
                .resideInAnyPackage(PRACTICE)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "is another of the fleet's than units",
                        call -> call.getTargetOwner().isEquivalentTo(Fleet.class)
                                && !call.getName().equals("units")))
                .check(CLASSES);
    }
}
