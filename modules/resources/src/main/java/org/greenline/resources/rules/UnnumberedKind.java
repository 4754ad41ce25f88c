package org.greenline.resources.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/** A kind of unit whose providers the manual lists, but to which it gives no identifiers. */
public record UnnumberedKind(String kind, List<String> providers) implements Rule {
    public static final RuleKind<UnnumberedKind> KIND = new RuleKind<>("unnumbered-kind", UnnumberedKind.class);

    @Override
    public String describe() {
        return "%s units have no identifiers in the manual. They come from %s."
                .formatted(kind, String.join(", ", providers));
    }
}
