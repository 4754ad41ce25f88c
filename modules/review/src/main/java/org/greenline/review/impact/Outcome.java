package org.greenline.review.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.greenline.guidelines.Cited;
import org.greenline.kernel.Citation;
import org.greenline.kernel.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What one manual makes of one case, in words.
 *
 * @param lines one for each thing that is decided; their order means nothing
 */
record Outcome(List<String> lines, @Nullable Citation citation, boolean refused) {
    static Outcome of(Optional<? extends Cited<?>> result, String otherwise) {
        return result.map(it -> new Outcome(List.of(it.rule().toString()), it.citation(), false))
                .orElseGet(() -> new Outcome(List.of(otherwise), null, false));
    }

    static Outcome attempt(Supplier<Cited<List<String>>> decision) {
        try {
            Cited<List<String>> decided = decision.get();
            return new Outcome(decided.rule(), decided.citation(), false);
        } catch (Refusal refusal) {
            return new Outcome(List.of("refused. " + refusal.getMessage()), null, true);
        }
    }

    /** Two refusals are alike, whatever their words. */
    boolean sameAs(Outcome other) {
        return refused
                ? other.refused
                : lines.size() == other.lines.size() && without(other).isEmpty();
    }

    /** Only what the other lacks, so that one station stands out from a whole all-call. */
    String apartFrom(Outcome other) {
        List<String> own = without(other);
        return own.isEmpty() ? "nothing in its place" : String.join("; ", own);
    }

    private List<String> without(Outcome other) {
        List<String> own = new ArrayList<>(lines);
        other.lines.forEach(own::remove);
        return own;
    }
}
