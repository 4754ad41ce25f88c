package org.greenline.training;

import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.Citation;
import org.jspecify.annotations.Nullable;

/**
 * A worked example whose answer a revision changes.
 *
 * @param key the same on every node, and after a restart
 * @param agency in whose area the call is; absent where the county's run cards apply
 * @param choices the answers offered to "Who goes?"; empty where it is the type that changed
 * @param clauses those whose change gives the new answer
 */
public record PracticeCall(
        String key,
        String narrative,
        boolean fireSeason,
        @Nullable String agency,
        CallAnswer before,
        CallAnswer after,
        List<String> choices,
        List<Citation> clauses) {

    public boolean asksWhoGoes() {
        return !choices.isEmpty();
    }

    /** Whether that manual gives the answer that this call teaches. */
    public boolean holdsUnder(Manual manual) {
        CallAnswer there = CallAnswer.under(manual, narrative, fireSeason, agency);
        return there.type().equals(after.type()) && (!asksWhoGoes() || there.equals(after));
    }

    public String location() {
        return "Practice address" + (agency == null ? "" : " in the area of " + agency);
    }

    public String expected() {
        return asked(after);
    }

    public String formerly() {
        return asked(before);
    }

    private String asked(CallAnswer answer) {
        return asksWhoGoes() ? answer.inWords() : answer.type();
    }
}
