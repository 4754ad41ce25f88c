package org.greenline.incidents.dispatch;

import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** The usual ways in which a unit's part ends. */
@RuleGuide(name = "Dispositions", purpose = "Lists what a unit may say as it clears, with no need to confirm it.")
public record Dispositions(@Help("Such as “false alarm”.") List<String> words) implements Rule {

    public static final RuleKind<Dispositions> KIND = new RuleKind<>("dispositions", Dispositions.class);

    public static List<String> of(Manual manual) {
        return manual.rules(KIND).stream()
                .flatMap(it -> it.rule().words().stream())
                .distinct()
                .toList();
    }

    @Override
    public String describe() {
        return "A unit may clear with: " + String.join(", ", words) + ".";
    }
}
