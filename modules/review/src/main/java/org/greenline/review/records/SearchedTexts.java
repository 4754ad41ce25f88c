package org.greenline.review.records;

import static java.util.stream.Collectors.toSet;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.greenline.kernel.data.DataFormat;
import org.greenline.review.search.Passage;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** Reads the texts that a search looks in. Struck words are left out. */
final class SearchedTexts {
    private static final TypeReference<Map<String, String>> ANSWERS = new TypeReference<>() {};

    /** H2 compares each row with each number of a list, so lists are kept short. */
    private static final int LONGEST_LIST = 100;

    private static final String INCIDENTS =
            "select id, scene.locationText, disposition, name from Incident where id %s";
    private static final String LINES = """
            select incidentId, id, kind, wording, strikes from LogEntry
            where incidentId %s and kind in (CALL, NOTE, REPORT, LOCATION, CALLER, MAYDAY, CORRECTION) order by incidentId, id""";
    private static final String REPORTS =
            "select incidentId, answers from ReportOnConditions where incidentId %s and not struck order by id";
    private static final String TEAMS =
            "select incidentId, team from ResourceRequest where incidentId %s and team <> '' order by id";
    private static final String UNITS = """
            select incidentId, team, destination, disposition from Assignment
            where incidentId %s and (team <> '' or destination <> '' or disposition <> '') order by id""";

    private final EntityManager em;
    private final List<Long> ids;
    private final Map<Long, List<Passage>> passages = new HashMap<>();

    private SearchedTexts(EntityManager em, List<Long> ids) {
        this.em = em;
        this.ids = ids;
    }

    /** By incident, with those first that best explain a hit. May have other incidents too. */
    static Map<Long, List<Passage>> of(EntityManager em, List<Long> ids) {
        return ids.isEmpty() ? Map.of() : new SearchedTexts(em, ids).read();
    }

    /** By incident, those of these units that were on it. Sought apart from the texts, so that E1 does not find E12. */
    static Map<Long, List<Passage>> ofUnits(EntityManager em, List<String> designators) {
        SearchedTexts texts = new SearchedTexts(em, List.of());
        em.createQuery("select incidentId, designator from Assignment where designator in :sought", Object[].class)
                .setParameter("sought", designators)
                .getResultList()
                .forEach(row -> texts.add(row, "Unit", row[1]));
        return texts.passages;
    }

    private Map<Long, List<Passage>> read() {
        List<Object[]> incidents = rows(INCIDENTS);
        incidents.forEach(row -> add(row, "Name", row[3]));
        incidents.forEach(row -> add(row, "Location", row[1]));
        addLines();
        for (Object[] row : rows(REPORTS)) {
            // The log's paraphrase leaves out whom to notify.
            Map<String, String> answers = DataFormat.JSON.readValue((String) row[1], ANSWERS);
            add(row, "Report", String.join("; ", answers.values()));
        }
        rows(TEAMS).forEach(row -> add(row, "Team", row[1]));
        incidents.forEach(row -> add(row, "Disposition", row[2]));
        for (Object[] row : rows(UNITS)) {
            add(row, "Team", row[1]);
            add(row, "Destination", row[2]);
            add(row, "A unit's disposition", row[3]);
        }
        return passages;
    }

    private void addLines() {
        List<Object[]> lines = rows(LINES);
        Set<Object> struck =
                lines.stream().map(row -> row[4]).filter(Objects::nonNull).collect(toSet());
        for (Object[] row : lines) {
            if (!struck.contains(row[1])) {
                String wording = (String) row[3];
                switch ((LogKind) row[2]) {
                    case CALL -> add(row, "Call", wording);
                    case NOTE -> add(row, "Note", wording);
                    case CALLER -> add(row, "Caller", wording.replaceFirst("^Caller: ", ""));
                    case MAYDAY -> add(row, "Mayday", wording);
                    case LOCATION -> add(row, "Earlier location", wording);
                    case REPORT -> add(row, "Report", reported(wording));
                    default -> {}
                }
            }
        }
    }

    /** What the unit said, without its name and place or the items that it left out. Empty for a line that is no report. */
    private static String reported(String wording) {
        String opening = " reports: ";
        int start = wording.indexOf(opening);
        String said = start < 0 ? "" : wording.substring(start + opening.length());
        int end = said.lastIndexOf(" Not reported: ");
        return end < 0 ? said : said.substring(0, end);
    }

    /** Each row begins with its incident's number. Numbers that lie close together are read as one range. */
    private List<Object[]> rows(String query) {
        long first = Collections.min(ids);
        long last = Collections.max(ids);
        if (last - first < 2L * ids.size()) {
            return em.createQuery(query.formatted("between :first and :last"), Object[].class)
                    .setParameter("first", first)
                    .setParameter("last", last)
                    .getResultList();
        }
        List<Object[]> rows = new ArrayList<>();
        for (int done = 0; done < ids.size(); done += LONGEST_LIST) {
            rows.addAll(em.createQuery(query.formatted("in :ids"), Object[].class)
                    .setParameter("ids", ids.subList(done, Math.min(ids.size(), done + LONGEST_LIST)))
                    .getResultList());
        }
        return rows;
    }

    private void add(Object[] row, String source, @Nullable Object text) {
        if (text instanceof String words && !words.isEmpty()) {
            passages.computeIfAbsent((Long) row[0], id -> new ArrayList<>()).add(new Passage(source, words));
        }
    }
}
