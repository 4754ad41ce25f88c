package org.greenline.schema.guidelines;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision's title block: its title, date and approvals.
 *
 * @param dated the date that it bears; with none, it will bear the day on which it takes effect
 * @param approvals the titles of those who must sign it, one to a line
 * @param pagesHeld which part of the original is at hand; empty when all of it is
 * @param summary what it changes and why
 * @param effectiveAt when it is to take effect; with none, or if that passes first, at the last signature
 */
@Embeddable
public record Masthead(
        String title,
        @Nullable LocalDate dated,
        String approvals,
        @Enumerated(EnumType.STRING) Provenance provenance,
        String pagesHeld,
        String summary,
        @Nullable Instant effectiveAt)
        implements Serializable {

    public Masthead effective(@Nullable Instant at) {
        return new Masthead(title, dated, approvals, provenance, pagesHeld, summary, at);
    }

    public Masthead summarised(String words) {
        return new Masthead(title, dated, approvals, provenance, pagesHeld, words, effectiveAt);
    }

    public Masthead worded(Provenance by, String pages) {
        return new Masthead(title, dated, approvals, by, pages, summary, effectiveAt);
    }

    public List<String> approverTitles() {
        return approvals.lines().toList();
    }
}
