package org.greenline.eventtypes;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.greenline.eventtypes.rules.TypeEntry;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKinds;
import org.greenline.guidelines.Trial;

/** Checks and tries the event-type rules of a draft. */
@ApplicationScoped
public class EventTypeProofs implements RuleKinds {

    @Override
    public List<Finding> check(Manual manual) {
        return EventTypeCheck.of(manual);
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
