package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** An agency with a scheme of its own that still uses county numbers for these kinds. */
public record StaffNumbering(String agency, List<String> kinds) implements Rule {
    public static final RuleKind<StaffNumbering> KIND = new RuleKind<>("staff-numbering", StaffNumbering.class);

    @Override
    public String describe() {
        return "%s uses four-digit county numbers for staff only (%s).".formatted(agency, String.join(", ", kinds));
    }
}
