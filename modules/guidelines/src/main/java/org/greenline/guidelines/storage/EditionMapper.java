package org.greenline.guidelines.storage;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.RuleText;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.ClauseRule;
import org.greenline.schema.guidelines.Masthead;
import org.greenline.schema.guidelines.Revision;

/** Turns stored revisions into immutable editions, and back. */
public final class EditionMapper {

    private EditionMapper() {}

    public static Edition of(Revision revision, Clock clock) {
        Masthead masthead = revision.masthead();
        Instant effective = revision.effectiveAt(clock.instant());
        return new Edition(
                revision.document().number(),
                revision.number(),
                masthead.title(),
                Objects.requireNonNullElse(masthead.dated(), LocalDate.ofInstant(effective, clock.getZone())),
                effective,
                masthead.approverTitles(),
                masthead.provenance(),
                masthead.pagesHeld(),
                clauses(revision.content()));
    }

    public static List<ClauseText> clauses(List<Clause.Content> content) {
        return content.stream()
                .map(clause -> new ClauseText(
                        clause.key(),
                        clause.number(),
                        clause.depth(),
                        clause.heading(),
                        clause.wording(),
                        clause.note(),
                        clause.rules().stream()
                                .map(rule -> new RuleText(rule.kind(), rule.content()))
                                .toList()))
                .toList();
    }

    public static List<Clause.Content> content(List<ClauseText> clauses) {
        return clauses.stream()
                .map(clause -> new Clause.Content(
                        clause.key(),
                        clause.number(),
                        clause.depth(),
                        clause.heading(),
                        clause.text(),
                        clause.note(),
                        clause.rules().stream()
                                .map(rule -> new ClauseRule(rule.kind(), rule.json()))
                                .toList()))
                .toList();
    }

    public static Masthead masthead(Edition edition) {
        return new Masthead(
                edition.title(),
                edition.date(),
                String.join("\n", edition.approvals()),
                edition.provenance(),
                edition.pagesHeld(),
                "",
                edition.effectiveAt());
    }
}
