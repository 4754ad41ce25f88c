package org.greenline.guidelines.storage;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Comparator;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKinds;

/** Gathers the modules that keep rules in the manual. */
@Dependent
public class InstalledRules {

    @Produces
    @Singleton
    static RuleCatalogue catalogue(@Any Instance<RuleKinds> modules) {
        return new RuleCatalogue(modules.stream()
                .sorted(Comparator.comparing(module -> module.getClass().getName()))
                .toList());
    }
}
