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
record ReplayResult(List<String> lines, @Nullable Citation citation, boolean refused) {
    static ReplayResult of(Optional<? extends Cited<?>> result, String otherwise) {
        return result.map(it -> new ReplayResult(List.of(it.rule().toString()), it.citation(), false))
                .orElseGet(() -> new ReplayResult(List.of(otherwise), null, false));
    }

    static ReplayResult attempt(Supplier<Cited<List<String>>> decision) {
        try {
            Cited<List<String>> decided = decision.get();
            return new ReplayResult(decided.rule(), decided.citation(), false);
        } catch (Refusal refusal) {
            return new ReplayResult(List.of("refused. " + refusal.getMessage()), null, true);
        }
    }

    /** Two refusals are alike, whatever their words. */
    boolean sameAs(ReplayResult other) {
        return refused
                ? other.refused
                : lines.size() == other.lines.size() && without(other).isEmpty();
    }

    /** Only what the other lacks, so that one station stands out from a whole all-call. */
    String apartFrom(ReplayResult other) {
        List<String> own = without(other);
        return own.isEmpty() ? "nothing in its place" : String.join("; ", own);
    }

    private List<String> without(ReplayResult other) {
        List<String> own = new ArrayList<>(lines);
        other.lines.forEach(own::remove);
        return own;
    }
}
