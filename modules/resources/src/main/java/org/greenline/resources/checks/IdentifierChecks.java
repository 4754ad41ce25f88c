package org.greenline.resources.checks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;
import org.greenline.resources.DesignatorCheck;
import org.greenline.resources.Fleet;
import org.greenline.resources.rules.IdentifierExample;

/** Checks and tries the identifier rules of a draft. */
@ApplicationScoped
public class IdentifierChecks implements RuleKinds {

    @Inject
    Fleet fleet;

    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(IdentifierExample.KIND);
    }

    @Override
    public List<Finding> check(Manual manual) {
        List<Finding> findings = new ArrayList<>(IdentifierCheck.of(manual));
        if (findings.stream().noneMatch(Finding::blocking)) {
            findings.addAll(DesignatorCheck.of(manual, fleet.units()));
        }
        return findings;
    }

    @Override
    public Optional<Trial> trial() {
        return Optional.of(new IdentifierTrial());
    }
}
