package org.greenline.allcall.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.Picks;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;
import org.jspecify.annotations.Nullable;

/** Somewhere that can hold a surge of units. It has a position if the fleet's places know its name. */
@RuleGuide(
        name = "Staging site",
        purpose = "Names a place where a region's units can gather.",
        beside = StagingEvent.class)
public record StagingSite(
        @Picks(RegionList.class) @Help("The region that it serves.")
        int region,

        @Help("Its name. If a known place has the same name, the site takes that place's position.")
        String name,

        @Help("Where it is, as units are told.") @Nullable String address)
        implements Rule {
    public static final RuleKind<StagingSite> KIND = new RuleKind<>("staging-site", StagingSite.class);

    public StagingSite {
        name = TypedText.required("name", "The name", name, 200);
        address = address == null ? null : TypedText.line("address", "The address", address, 200);
    }

    public String inWords() {
        return address == null ? name : name + " (" + address + ")";
    }

    @Override
    public String describe() {
        return "Region " + region + " can stage at " + inWords() + ".";
    }
}
