package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;

/**
 * A kind of unit that the fleet may hold and a run card may ask for.
 *
 * @param name as it reads inside a sentence
 */
public record UnitKind(String code, String name) implements Rule {
    public static final RuleKind<UnitKind> KIND = new RuleKind<>("unit-kind", UnitKind.class);

    @Override
    public String describe() {
        return "Kind of unit: %s (%s).".formatted(name, code);
    }
}
