package org.greenline.web.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;

/** The product's classes, read once. */
final class Product {

    /** A module may use only those before it. It reaches the later ones through CDI events. */
    static final List<String> MODULES = List.of(
            "kernel",
            "schema",
            "continuity",
            "access",
            "guidelines",
            "tables",
            "eventtypes",
            "resources",
            "incidents",
            "escalation",
            "training",
            "paging",
            "allcall",
            "premises",
            "accountability",
            "casualties",
            "mutualaid",
            "handover",
            "commandline",
            "review",
            "sample",
            "web");

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/org/greenline/testlimits/"))
            .importPackages("org.greenline");

    private Product() {}

    static String packagesOf(String module) {
        return "org.greenline." + module + "..";
    }

    static boolean isIn(JavaClass type, String module) {
        return (type.getPackageName() + ".").startsWith("org.greenline." + module + ".");
    }
}
