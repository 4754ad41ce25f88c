package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;

/** Checks and tries the identifier rules of a draft. */
@ApplicationScoped
public class IdentifierProofs implements RuleKinds {

    @Inject
    Fleet fleet;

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
