package org.greenline.review.records;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.EventCode;
import org.greenline.resources.radio.RadioWords;
import org.greenline.schema.incidents.Incident;

/** A search as a query. What was typed goes in only as parameters. */
final class SearchQuery {
    private static final String WORD = """
            (i.id = ?%2$d or lower(i.scene.locationText) like ?%1$d escape '!'
              or lower(i.disposition) like ?%1$d escape '!'
              or exists (select 1 from LogEntry e where e.incidentId = i.id and e.kind in (CALL, NOTE)
                and lower(e.wording) like ?%1$d escape '!'))""";

    private static final String OVERRIDDEN = """
            exists (select 1 from LogEntry e where e.incidentId = i.id and e.kind = OVERRIDE
              and e.clause.citeDocument = ?%d and e.clause.citeKey = ?%d)""";

    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    SearchQuery(Search search, Manual manual) {
        where(
                "i.openedAt >= ?%d and i.openedAt < ?%d",
                search.period().from(), search.period().until());
        for (String word : search.words()) {
            long number = word.matches("#?\\d{1,18}") ? Long.parseLong(word.replace("#", "")) : 0;
            where(WORD, "%" + literal(word) + "%", number);
        }
        if (!search.type().isEmpty()) {
            // A code that the manual has retired is still on old incidents.
            EventCode type = EventCatalogue.of(manual)
                    .find(search.type())
                    .map(EventType::code)
                    .orElseGet(() -> new EventCode(search.type()));
            where("i.eventType = ?%d", type.text());
        }
        if (!search.unit().isEmpty()) {
            String written = RadioWords.of(manual).write(search.unit());
            where(
                    "exists (select 1 from Assignment a where a.incidentId = i.id and a.designator like ?%d escape '!')",
                    written.matches("\\d{3,}") ? "%" + written : literal(written));
        }
        if (!search.agency().isEmpty()) {
            where("i.scene.agency = ?%d", search.agency().toUpperCase(Locale.ROOT));
        }
        if (!search.overridden().isEmpty()) {
            where(OVERRIDDEN, search.document(), search.overridden());
        }
    }

    /** Newest first. */
    TypedQuery<Incident> on(EntityManager em) {
        TypedQuery<Incident> query = em.createQuery(
                "select i from Incident i where " + String.join(" and ", conditions)
                        + " order by i.openedAt desc, i.id desc",
                Incident.class);
        for (int n = 0; n < values.size(); n++) {
            query.setParameter(n + 1, values.get(n));
        }
        return query;
    }

    private void where(String condition, Object... given) {
        conditions.add(condition.formatted(values.size() + 1, values.size() + 2));
        values.addAll(List.of(given));
    }

    private static String literal(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
