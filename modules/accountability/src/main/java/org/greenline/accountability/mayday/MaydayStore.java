package org.greenline.accountability.mayday;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.incidents.attention.AlarmSource;
import org.greenline.incidents.attention.Emergency;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.schema.accountability.Mayday;

/** Reads the maydays that stand, for commands and for the consoles' alarm. Has no role check. */
@ApplicationScoped
public class MaydayStore implements IdLookup.Part, AlarmSource {

    /** An incident is read by its columns, since a row that was read with no lock must not be found by a command. */
    private record Heard(Mayday call, String incident) {}

    @PersistenceContext
    EntityManager em;

    /** Oldest first. */
    public List<Mayday> standing() {
        return em.createQuery("from Mayday where endedAt is null order by id", Mayday.class)
                .getResultList();
    }

    /** Who of this unit's crew has one standing, or which of these teams of its; empty for nobody. */
    public String callersOf(String designator, List<String> teams) {
        return EndMayday.callers(standing().stream()
                .filter(it -> it.designator().equals(designator) || teams.contains(it.caller()))
                .toList());
    }

    public List<Long> incidentsWithOne() {
        return em.createQuery(
                        "select incidentId from Mayday where endedAt is null and incidentId is not null", Long.class)
                .getResultList();
    }

    @Override
    public List<Emergency> emergencies() {
        Map<String, List<Heard>> byCaller = new LinkedHashMap<>();
        for (Object[] row : em.createQuery("""
                        select m, i.name, i.eventType, i.scene.locationText from Mayday m left join Incident i on i.id = m.incidentId
                        where m.endedAt is null order by m.id""", Object[].class).getResultList()) {
            Mayday call = (Mayday) row[0];
            String incident = call.incidentId() == null
                    ? ""
                    : ("".equals(row[1]) ? "" : row[1] + ", ") + row[2] + " at " + row[3];
            byCaller.computeIfAbsent(call.caller().toLowerCase(Locale.ROOT), first -> new ArrayList<>())
                    .add(new Heard(call, incident));
        }
        return byCaller.values().stream().map(MaydayStore::emergency).toList();
    }

    private static Emergency emergency(List<Heard> calls) {
        Mayday first = calls.get(0).call();
        Heard latest = calls.get(calls.size() - 1);
        String where = Stream.of(latest.incident(), latest.call().place())
                .filter(part -> !part.isEmpty())
                .collect(joining("; "));
        return new Emergency(
                latest.call().id(),
                latest.call().incidentId(),
                first.caller(),
                first.designator(),
                where.isEmpty() ? "place not known" : where,
                calls.stream()
                        .map(it -> it.call().words())
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .collect(joining(" · ")),
                first.heardAt(),
                "end mayday " + first.caller());
    }
}
