package org.greenline.incidents.cards.checks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;
import org.greenline.resources.Fleet;

/** Checks and tries the run cards of a draft. */
@ApplicationScoped
public class RunCardChecks implements RuleKinds {

    /** Not the catalogue itself, which is made from beans such as this one. */
    @Inject
    Provider<RuleCatalogue> catalogue;

    @Inject
    Fleet fleet;

    @Override
    public List<Finding> check(Manual manual) {
        return Stream.concat(
                        RunCardCheck.of(manual).stream(), NeedCheck.of(manual, catalogue.get(), fleet.units()).stream())
                .toList();
    }

    @Override
    public List<Finding> checkChange(Manual published, Manual drafted) {
        return TakenCallCheck.of(published, drafted);
    }

    @Override
    public Optional<Trial> trial() {
        return Optional.of(new RunCardTrial());
    }
}
