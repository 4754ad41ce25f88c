package org.greenline.incidents.priorities;

import java.util.List;
import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.EventCode;
import org.greenline.kernel.Phrasing;

/** One step of the centre's scale of urgency. */
@RuleGuide(name = "Priority", purpose = "Says which calls have a priority. The board and offers of units go by it.")
public record PriorityLevel(
        @Help("From 1, the most urgent, to 9.") int level,
        @Help("What dispatchers call it.") String name,

        @Help("The event types that have it. With no types and no words, it is that of every type which is not listed.")
        List<EventCode> types,

        @Help("A call of a less urgent type gets it too when a caller says one of these.")
        List<String> words)
        implements Rule {

    public static final RuleKind<PriorityLevel> KIND = new RuleKind<>("priority", PriorityLevel.class);

    static final int LEAST_URGENT = 9;

    public PriorityLevel {
        if (level < 1 || level > LEAST_URGENT) {
            throw new BadInput("level", "A priority is from 1 to " + LEAST_URGENT + ", not " + level + ".");
        }
    }

    boolean isDefault() {
        return types.isEmpty() && words.isEmpty();
    }

    @Override
    public String describe() {
        String which = isDefault() ? "every other type" : types.isEmpty() ? "no type" : Phrasing.allOf(types);
        return "Priority %d, %s: %s%s."
                .formatted(
                        level,
                        name,
                        which,
                        words.isEmpty()
                                ? ""
                                : "; and any call with the words " + Phrasing.anyOf(Phrasing.quoted(words)));
    }
}
