package org.greenline.eventtypes.checks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.CallExample;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;

/** Checks and tries the event-type rules of a draft. */
@ApplicationScoped
public class EventTypeChecks implements RuleKinds {

    private record Findings(List<Finding> all) {}

    /** Not the catalogue itself, which is made from beans such as this one. */
    @Inject
    Provider<RuleCatalogue> catalogue;

    @Override
    public List<RuleKind<?>> kinds() {
        return List.of(CallExample.KIND);
    }

    @Override
    public List<Finding> check(Manual manual) {
        // It is slow, and depends on nothing but the manual.
        return manual.compiled(Findings.class, it -> new Findings(List.copyOf(EventTypeCheck.of(it, catalogue.get()))))
                .all();
    }

    @Override
    public Optional<Trial> trial() {
        return Optional.of(new CallTrial());
    }

    @Override
    public Optional<String> keyFor(Rule rule) {
        return rule instanceof TypeEntry type ? Optional.of(type.code().text()) : Optional.empty();
    }
}
