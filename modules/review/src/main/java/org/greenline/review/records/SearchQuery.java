package org.greenline.review.records;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.TypedText;
import org.greenline.resources.radio.RadioWords;

/** The filters of a search, which are all but its words, as a query. What was typed goes in only as parameters. */
final class SearchQuery {
    /** A team that is only planned has no unit yet. */
    private static final String UNIT = """
            (exists (select 1 from Assignment a where a.incidentId = i.id
                and (a.designator like ?%1$d escape '!' or upper(a.team) like ?%2$d escape '!'))
              or exists (select 1 from ResourceRequest r where r.incidentId = i.id and upper(r.team) like ?%2$d escape '!'))""";

    private static final String OVERRIDDEN = """
            coalesce(i.mergedInto, 0) = 0 and exists (select 1 from LogEntry e where e.incidentId = i.id and e.kind = OVERRIDE
              and e.clause.citeDocument = ?%d and e.clause.citeKey = ?%d)""";

    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    SearchQuery(Search search, SearchNames names, Manual manual) {
        where(
                "i.openedAt >= ?%d and i.openedAt < ?%d",
                search.period().from(), search.period().until());
        if (!search.type().isEmpty()) {
            where("i.eventType in ?%d", names.typesMeant(search.type()));
        }
        if (!search.unit().isEmpty()) {
            String written = RadioWords.of(manual).write(search.unit());
            where(UNIT, written.matches("\\d{3,}") ? "%" + written : literal(written), team(search.unit()));
        }
        if (!search.agency().isEmpty()) {
            where("i.scene.agency in ?%d", names.agenciesMeant(search.agency()));
        }
        if (!search.overridden().isEmpty()) {
            where(OVERRIDDEN, search.document(), search.overridden());
        }
    }

    private SearchQuery(SearchQuery other) {
        conditions.addAll(other.conditions);
        values.addAll(other.values);
    }

    /** Those that come after this incident in the order of {@link #select}. */
    SearchQuery olderThan(Instant opened, long id) {
        SearchQuery rest = new SearchQuery(this);
        rest.where("i.openedAt <= ?%1$d and (i.openedAt < ?%1$d or i.id < ?%2$d)", opened, id);
        return rest;
    }

    /** These columns of each incident {@code i} that passes, newest first. */
    <T> TypedQuery<T> select(EntityManager em, String columns, Class<T> row) {
        TypedQuery<T> query = em.createQuery(
                "select " + columns + " from Incident i where " + String.join(" and ", conditions)
                        + " order by i.openedAt desc, i.id desc",
                row);
        for (int n = 0; n < values.size(); n++) {
            query.setParameter(n + 1, values.get(n));
        }
        return query;
    }

    private void where(String condition, Object... given) {
        conditions.add(condition.formatted(values.size() + 1, values.size() + 2));
        values.addAll(List.of(given));
    }

    /** A strike team is often called by its number and letter, without its area. */
    private static String team(String typed) {
        String team = literal(TypedText.code(typed).replace(" ", ""));
        return team.matches("\\d{3,}[A-Z]") ? "%" + team : team;
    }

    private static String literal(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
