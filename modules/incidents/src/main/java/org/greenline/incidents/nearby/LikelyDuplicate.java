package org.greenline.incidents.nearby;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.EventCode;
import org.jspecify.annotations.Nullable;

/** Calls of these types, this close together, may be about one event. With no types it holds for every call. */
@RuleGuide(name = "Likely duplicate", purpose = "Says how close two calls must be to be flagged as perhaps one event.")
public record LikelyDuplicate(
        @Help("The greatest distance between the calls.") double miles,

        @Help("Both calls must be among these types. Leave it empty for any type.")
        List<EventCode> types)
        implements Rule {

    public static final RuleKind<LikelyDuplicate> KIND = new RuleKind<>("likely-duplicate", LikelyDuplicate.class);

    boolean covers(@Nullable EventCode call, EventCode incident) {
        return types.isEmpty() || (call != null && types.contains(call) && types.contains(incident));
    }

    @Override
    public String describe() {
        String which = types.isEmpty()
                ? "of any type"
                : "among " + types.stream().map(EventCode::text).collect(joining(", "));
        return "Calls " + which + " within "
                + BigDecimal.valueOf(miles).stripTrailingZeros().toPlainString()
                + " mi of each other are likely duplicates.";
    }
}
