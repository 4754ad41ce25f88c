package org.greenline.guidelines;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.greenline.kernel.Citation;
import org.greenline.schema.guidelines.Provenance;

/**
 * The whole content of one revision of one document, as an immutable value.
 *
 * @param approvals the titles of those who approve the document
 * @param pagesHeld which part of the original is at hand; empty when all of it is
 */
public record Edition(
        String document,
        int revision,
        String title,
        LocalDate date,
        Instant effectiveAt,
        List<String> approvals,
        Provenance provenance,
        String pagesHeld,
        List<ClauseText> clauses) {

    public Edition {
        approvals = List.copyOf(approvals);
        clauses = List.copyOf(clauses);
    }

    public String name() {
        return Citation.nameOf(document);
    }

    public Citation cite(ClauseText clause) {
        return new Citation(document, revision, clause.key(), clause.number());
    }

    public Optional<ClauseText> clause(String key) {
        return clauses.stream().filter(clause -> clause.key().equals(key)).findFirst();
    }

    public boolean hasRules() {
        return clauses.stream().anyMatch(clause -> !clause.rules().isEmpty());
    }

    /** This edition cut down to one clause, or to none if it lacks that one. */
    public Edition only(String key) {
        return with(clause(key).stream().toList());
    }

    public Edition with(List<ClauseText> otherClauses) {
        return new Edition(
                document, revision, title, date, effectiveAt, approvals, provenance, pagesHeld, otherClauses);
    }

    /** With the clause in the place of the one with its key, or else at the end. */
    public Edition withClause(ClauseText clause) {
        List<ClauseText> changed = new ArrayList<>(clauses);
        clause(clause.key())
                .ifPresentOrElse(old -> changed.set(clauses.indexOf(old), clause), () -> changed.add(clause));
        return with(changed);
    }

    /** The document before anything was written in it. */
    public Edition blank() {
        return new Edition(document, 0, title, date, effectiveAt, approvals, provenance, "", List.of());
    }

    public String headingOf(String key) {
        return clause(key).map(ClauseText::heading).orElse("Retired");
    }
}
