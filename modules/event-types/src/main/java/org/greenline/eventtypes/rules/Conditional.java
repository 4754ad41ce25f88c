package org.greenline.eventtypes.rules;

import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.kernel.Phrasing;

/** A rule that applies only to calls with certain facts. */
public interface Conditional extends Rule {
    /** Facts that must all hold. */
    List<String> all();

    /** Facts of which one must hold, if any are listed. */
    List<String> any();

    /** Facts of which none may hold. */
    List<String> unless();

    default String condition() {
        List<String> needed = new ArrayList<>(Phrasing.quoted(all()));
        if (!any().isEmpty()) {
            needed.add((any().size() > 1 ? "one of " : "") + Phrasing.anyOf(Phrasing.quoted(any())));
        }
        return (needed.isEmpty() ? "on any call" : "when the call has " + Phrasing.allOf(needed))
                + (unless().isEmpty() ? "" : ", unless it has " + Phrasing.anyOf(Phrasing.quoted(unless())));
    }
}
