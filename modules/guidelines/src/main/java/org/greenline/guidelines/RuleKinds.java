package org.greenline.guidelines;

import java.util.List;
import java.util.Optional;

/** Implemented by beans in each module that keeps rules in the manual. */
public interface RuleKinds {

    /** The kinds that this bean declares; one that only checks and tries them declares none. */
    default List<RuleKind<?>> kinds() {
        return List.of();
    }

    /** What is amiss in this module's rules, taken together. A fault may need joined drafts of several documents to mend. */
    default List<Finding> check(Manual manual) {
        return List.of();
    }

    /** What only a comparison can show, such as calls that a new rule takes from a graver type. Both manuals compile. */
    default List<Finding> checkChange(Manual published, Manual drafted) {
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

    /** The kinds of rule that the manual draws as tables. */
    default List<RuleTable<?>> tables() {
        return List.of();
    }
}
