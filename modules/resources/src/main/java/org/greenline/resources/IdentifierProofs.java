package org.greenline.resources;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;

/** Checks and tries the identifier rules of a draft. */
@ApplicationScoped
public class IdentifierProofs implements RuleKinds {

    @Override
    public List<Finding> check(Manual manual) {
        return IdentifierCheck.of(manual);
    }

    @Override
    public Optional<Trial> trial() {
        return Optional.of(new IdentifierTrial());
    }
}
