package org.greenline.guidelines;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** All that is amiss in a manual: in its numbering, in the rules of each module, and in its worked examples. */
public final class ManualCheck {
    private static final Logger LOG = Logger.getLogger(ManualCheck.class.getName());

    private ManualCheck() {}

    /** Holds for a finding that this manual does not have. */
    public static Predicate<Finding> absentFrom(Manual manual, RuleCatalogue catalogue) {
        Set<String> known =
                of(manual, catalogue).stream().map(Finding::identity).collect(toSet());
        return finding -> !known.contains(finding.identity());
    }

    /** Faults first. Never kept, since modules also hold the rules against the fleet as it is today. */
    public static List<Finding> of(Manual manual, RuleCatalogue catalogue) {
        List<Finding> findings = new ArrayList<>();
        List<Function<Manual, List<Finding>>> checks = new ArrayList<>();
        catalogue.modules().forEach(module -> checks.add(module::check));
        checks.add(it -> ExampleCheck.of(it, catalogue));
        for (Function<Manual, List<Finding>> check : checks) {
            try {
                findings.addAll(check.apply(manual));
            } catch (RuntimeException e) {
                // Rules that make a module fail here would make it fail on the next call.
                LOG.log(Level.INFO, "The rules of a manual do not compile", e);
                findings.add(Finding.fault("The rules cannot be used: " + e.getMessage(), null));
            }
        }
        findings.addAll(NumberingCheck.of(manual));
        return findings.stream().distinct().sorted(Finding.FAULTS_FIRST).toList();
    }
}
