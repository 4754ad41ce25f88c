package org.greenline.resources.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;

/** A kind of unit that the fleet may hold and a run card may ask for. */
@RuleGuide(
        name = "Kind of unit",
        purpose = "Names a kind of unit that the fleet may hold and a run card may ask for.",
        beside = UnitWord.class,
        first = true)
public record UnitKind(
        @Defines(value = UnitKindList.class, meaning = "name") @Help("A short code in capitals, such as WATER_TENDER.")
        String code,

        @Help("The kind as it reads inside a sentence, such as “water tender”.")
        String name)
        implements Rule {
    public static final RuleKind<UnitKind> KIND = new RuleKind<>("unit-kind", UnitKind.class);

    @Override
    public String describe() {
        return "%s is a kind of unit, called “%s”.".formatted(code, name);
    }
}
