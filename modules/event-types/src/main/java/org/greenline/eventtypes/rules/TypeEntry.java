package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Caption;
import org.greenline.guidelines.forms.Defines;
import org.greenline.guidelines.forms.EventCodeList;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** Puts an event type in the catalogue. */
@RuleGuide(
        name = "Event type",
        purpose = "Puts a type of event in the catalogue, so that calls can be given it.",
        beside = Criterion.class,
        first = true)
public record TypeEntry(
        @Defines(value = EventCodeList.class, meaning = "name")
        @Help("The short code that dispatchers type and crews hear, such as STRUC.")
        EventCode code,

        @Help("What the type is called in full.") String name,

        @Help("Other codes or names that a dispatcher may enter for it.")
        List<String> aliases,

        @Caption("Listed under") @Help("The broader type that it is listed under.") @Nullable
        EventCode parent,

        @Caption("Can be shared with law agencies") @Help("Tick if law enforcement may be on the same event.")
        boolean lawShared,

        @Caption("Tracking only") @Help("Tick if it is tracked or arranged, and is no emergency.")
        boolean trackingOnly,

        @Caption("Upgrade only") @Help("Tick if responders ask for it as an upgrade.")
        boolean upgradeOnly,

        @Caption("Not used") @Help("Tick if the policy lists it but the centre does not use it.")
        boolean unused,

        @Caption("Local addition") @Help("Tick if the centre added it, and the source policy lacks it.")
        boolean local,

        @Caption("Ask the caller") @Help("What the call taker is reminded to ask.")
        List<String> prompts)
        implements Rule {
    public static final RuleKind<TypeEntry> KIND = new RuleKind<>("event-type", TypeEntry.class);

    @Override
    public String describe() {
        return "Event type " + code + " is “" + name + "”."
                + (parent == null ? "" : " Listed under " + parent + ".")
                + (aliases.isEmpty() ? "" : " Also entered as " + Phrasing.anyOf(aliases) + ".")
                + (lawShared ? " Can be shared with law agencies." : "")
                + (trackingOnly ? " Tracked or arranged, not an emergency." : "")
                + (upgradeOnly ? " An upgrade that responders ask for." : "")
                + (unused ? " Not used." : "")
                + (local ? " A local addition." : "")
                + (prompts.isEmpty() ? "" : " Ask the caller: " + String.join(" ", prompts));
    }
}
