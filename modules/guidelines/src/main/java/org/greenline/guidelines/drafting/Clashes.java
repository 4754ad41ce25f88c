package org.greenline.guidelines.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Finding;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.merging.ClauseMerge;
import org.greenline.guidelines.merging.ClauseMerge.Versions;
import org.greenline.kernel.data.DataFormat;
import org.greenline.schema.guidelines.Clash;
import org.greenline.schema.guidelines.Revision;
import org.jspecify.annotations.Nullable;

/** A draft's stored clashes, held against its clauses as they are now: one that an admin has edited away is gone. */
final class Clashes {

    /** In the draft's record of a clash that was settled for the draft. */
    static final String OVERRULED = ": kept this draft's version, against ";

    private final ClauseMerge merge;
    private final Comparison comparison;

    Clashes(RuleCatalogue catalogue) {
        merge = new ClauseMerge(catalogue);
        comparison = new Comparison(catalogue);
    }

    static Clash stored(Versions versions, String source) {
        return new Clash(versions.key(), source, write(versions.base()), write(versions.theirs()));
    }

    List<OpenClash> open(Revision draft, Edition edition) {
        List<OpenClash> open = new ArrayList<>();
        for (Clash clash : draft.clashes()) {
            Optional<ClauseText> ours = edition.clause(clash.clauseKey());
            Optional<ClauseText> taken = taken(clash, ours);
            if (!taken.equals(merge.settled(versions(clash, ours), false))) {
                MarkedClause marked = comparison
                        .between(
                                edition.with(ours.stream().toList()),
                                edition.with(taken.stream().toList()))
                        .get(0);
                open.add(new OpenClash(
                        clash.clauseKey(),
                        clash.source(),
                        edition.cite(ours.or(() -> taken).orElseThrow()),
                        marked));
            }
        }
        return open;
    }

    List<Finding> faults(Revision draft, Edition edition) {
        return open(draft, edition).stream()
                .map(clash -> Finding.fault(
                        "This draft and %s change the same thing. Choose between them, on the screen of %s's draft."
                                .formatted(clash.source(), edition.name()),
                        clash.citation()))
                .toList();
    }

    /** The clause with the source's version of all that clashes; empty if the source retired it. */
    Optional<ClauseText> taken(Clash clash, Optional<ClauseText> ours) {
        return merge.settled(versions(clash, ours), true);
    }

    private static Versions versions(Clash clash, Optional<ClauseText> ours) {
        return new Versions(clash.clauseKey(), read(clash.base()), ours.orElse(null), read(clash.theirs()));
    }

    private static String write(@Nullable ClauseText clause) {
        return clause == null ? "" : DataFormat.JSON.writeValueAsString(clause);
    }

    private static @Nullable ClauseText read(String json) {
        return json.isEmpty() ? null : DataFormat.JSON.readValue(json, ClauseText.class);
    }
}
