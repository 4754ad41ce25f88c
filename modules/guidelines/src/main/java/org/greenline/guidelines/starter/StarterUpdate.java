package org.greenline.guidelines.starter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.drafting.DraftClauses;
import org.greenline.guidelines.merging.ClauseMerge;
import org.greenline.schema.guidelines.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The step from the starter clauses that a document last took in to today's.
 *
 * @param current the centre's newest edition; absent if it lacks the document
 */
record StarterUpdate(@Nullable Edition current, List<ClauseText> base, Edition starter) {

    /** Today's starter clauses. A centre that has put in its official text gets new rules and clauses, but keeps that text. */
    List<ClauseText> theirs() {
        if (current == null || current.provenance() != Provenance.OFFICIAL) {
            return starter.clauses();
        }
        DraftClauses earlier = new DraftClauses(base);
        return starter.clauses().stream()
                .map(clause -> earlier.find(clause.key())
                        .map(old -> old.with(clause.rules()))
                        .orElse(clause))
                .toList();
    }

    Optional<StarterOffer> offer(RuleCatalogue catalogue) {
        if (base.equals(starter.clauses())) {
            return Optional.empty();
        }
        List<ClauseText> ours = current == null ? List.of() : current.clauses();
        ClauseMerge.Merged merged = new ClauseMerge(catalogue).of(base, ours, theirs());
        long changed = Stream.concat(
                        ours.stream().filter(clause -> !merged.clauses().contains(clause)),
                        merged.clauses().stream().filter(clause -> !ours.contains(clause)))
                .map(ClauseText::key)
                .distinct()
                .count();
        return changed == 0 && merged.clashes().isEmpty()
                ? Optional.empty()
                : Optional.of(new StarterOffer(
                        starter.document(),
                        current == null,
                        (int) changed,
                        merged.clashes().size()));
    }
}
