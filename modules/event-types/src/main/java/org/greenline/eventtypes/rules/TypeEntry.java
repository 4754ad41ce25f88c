package org.greenline.eventtypes.rules;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;
import org.jspecify.annotations.Nullable;

/** Puts an event type in the catalogue. */
public record TypeEntry(
        EventCode code,
        String name,
        List<String> aliases,
        @Nullable EventCode parent,
        boolean lawShared,
        boolean trackingOnly,
        boolean upgradeOnly,
        boolean unused,
        boolean local,
        List<String> prompts)
        implements Rule {
    public static final RuleKind<TypeEntry> KIND = new RuleKind<>("event-type", TypeEntry.class);

    @Override
    public String describe() {
        return "Event type " + code + ": " + name + "."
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
