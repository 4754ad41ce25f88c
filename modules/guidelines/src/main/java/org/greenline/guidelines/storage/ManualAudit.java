package org.greenline.guidelines.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.greenline.access.audit.AuditedArea;
import org.greenline.access.audit.AuditedEntity;
import org.greenline.access.audit.Facts;
import org.greenline.guidelines.DisplayNames;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.Citation;
import org.greenline.schema.guidelines.Clause;
import org.greenline.schema.guidelines.Revision;
import org.jspecify.annotations.Nullable;

/**
 * How revisions and their clauses read in the audit trail, which also keeps the drafts that were discarded. Envers
 * writes embedded records but cannot rebuild them, so its tables are read here directly.
 */
@ApplicationScoped
class ManualAudit implements AuditedArea {
    private static final DateTimeFormatter WALL_CLOCK = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm zzz", Locale.US);
    private static final String STATE = """
            select a.* from %1$s_aud a where a.id = :id and a.revtype <> 2
            and a.rev = (select max(b.rev) from %1$s_aud b where b.id = :id and b.rev <= :entry)""";
    private static final String ITEMS = """
            select a.* from %1$s_aud a where a.%2$s = :id and a.revtype <> 2
            and a.rev = (select max(b.rev) from %1$s_aud b where b.%2$s = :id and b.place = a.place and b.rev <= :entry)
            order by a.place""";

    @PersistenceContext
    EntityManager entities;

    @Inject
    RuleCatalogue catalogue;

    @Inject
    Clock clock;

    @Override
    public String name() {
        return "Manual";
    }

    @Override
    public List<AuditedEntity> subjects() {
        return List.of(
                new AuditedEntity(
                        Revision.class,
                        (reader, id, entry) ->
                                state("revision", (Long) id, entry).map(row -> revision(row, entry))),
                new AuditedEntity(
                        Clause.class,
                        (reader, id, entry) -> state("clause", (Long) id, entry).map(row -> clause(row, entry))));
    }

    private Facts revision(Tuple row, long entry) {
        List<String> signatures = rows(ITEMS.formatted("revision_signature", "revision_id"), number(row, "id"), entry)
                .map(signed -> text(signed, "title") + " (" + text(signed, "signed_by") + ")")
                .toList();
        return new Facts(nameOf(row, entry))
                .with("Stage", DisplayNames.of(text(row, "stage")))
                .withEach("Signed", signatures)
                .with("Title", row.get("title"))
                .with("Dated", row.get("dated"))
                .with("Takes effect", wallClock(row.get("effective_at")))
                .with("Approvals", row.get("approvals"))
                .with("Wording", DisplayNames.of(text(row, "provenance")))
                .with("Pages included", row.get("pages_held"))
                .with("Summary", row.get("summary"));
    }

    private Facts clause(Tuple row, long entry) {
        String revision = state("revision", number(row, "revision_id"), entry)
                .map(owner -> nameOf(owner, entry))
                .orElse("");
        List<String> rules = rows(ITEMS.formatted("clause_rule", "clause_id"), number(row, "id"), entry)
                .map(rule -> catalogue.describe(new RuleText(text(rule, "kind"), text(rule, "content"))))
                .toList();
        return new Facts(revision + ", clause " + text(row, "number"))
                .with("Number", row.get("number"))
                .with("Place", number(row, "place") + 1)
                .with("Level", number(row, "depth") + 1)
                .with("Heading", row.get("heading"))
                .with("Wording", row.get("wording"))
                .with("Note", row.get("note"))
                .withEach("Rules", rules);
    }

    private String nameOf(Tuple revision, long entry) {
        String document = state("manual_document", number(revision, "document_id"), entry)
                .map(row -> Citation.nameOf(text(row, "number")))
                .orElse("A document");
        return document + ", revision " + number(revision, "number");
    }

    private Optional<Tuple> state(String table, long id, long entry) {
        return rows(STATE.formatted(table), id, entry).findFirst();
    }

    private Stream<Tuple> rows(String sql, long id, long entry) {
        List<?> rows = entities.createNativeQuery(sql, Tuple.class)
                .setParameter("id", id)
                .setParameter("entry", entry)
                .getResultList();
        return rows.stream().map(Tuple.class::cast);
    }

    /** Each database gives an instant as a class of its own. */
    private @Nullable Object wallClock(@Nullable Object stored) {
        return stored instanceof TemporalAccessor time
                ? WALL_CLOCK.withZone(clock.getZone()).format(time)
                : stored;
    }

    private static String text(Tuple row, String column) {
        return row.get(column, String.class);
    }

    private static long number(Tuple row, String column) {
        return ((Number) row.get(column)).longValue();
    }
}
