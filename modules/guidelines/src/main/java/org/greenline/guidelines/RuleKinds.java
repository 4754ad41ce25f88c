package org.greenline.guidelines;

import java.util.List;
import java.util.Optional;

/** Implemented by beans in each module that keeps rules in the manual. */
public interface RuleKinds {

    /** The kinds that this bean declares; one that only checks and tries them declares none. */
    default List<RuleKind<?>> kinds() {
        return List.of();
    }

    /**
     * What is amiss in this module's rules, taken together. Each document is revised by itself, so a mismatch that only
     * a revision of another document can mend must be a warning: as a fault it would block both.
     */
    default List<Finding> check(Manual manual) {
        return List.of();
    }

    /** How an admin can try these rules before they are approved. */
    default Optional<Trial> trial() {
        return Optional.empty();
    }

    /** The code of what a rule defines, if anything. A new clause that holds the rule takes it as its key. */
    default Optional<String> keyFor(Rule rule) {
        return Optional.empty();
    }
}
