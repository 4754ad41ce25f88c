package org.greenline.guidelines.forms;

import java.util.List;

/**
 * A sort of thing that rules refer to. Its options are the values that rules {@link Defines define}, its fixed ones, and
 * those of any {@link PickListSource}. An implementation has a public constructor with no arguments.
 */
public interface PickList {
    /** Ends the sentence "This is not …". */
    String noun();

    default List<PickOption> fixed() {
        return List.of();
    }

    /** Whether the code that applies the rules takes a value in any letter case. */
    default boolean ignoresCase() {
        return false;
    }
}
