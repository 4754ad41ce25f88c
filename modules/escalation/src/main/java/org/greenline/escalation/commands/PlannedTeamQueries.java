package org.greenline.escalation.commands;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.schema.escalation.ResourceRequest;

/** The teams that are still to be sent or filled, on every incident. */
@ApplicationScoped
class PlannedTeamQueries implements IdLookup.Part {

    @PersistenceContext
    EntityManager em;

    /** By request's id, the designator of each. */
    Map<Long, String> outstanding() {
        return em
                .createQuery(
                        "select id, team from ResourceRequest where team <> '' and stage in :stages", Object[].class)
                .setParameter("stages", List.of(ResourceRequest.Stage.PLANNED, ResourceRequest.Stage.OPEN))
                .getResultList()
                .stream()
                .collect(toMap(row -> (Long) row[0], row -> (String) row[1]));
    }

    /** By unit's id, the designator of the planned team that has been given it, other than this one. */
    Map<Long, String> givenToOthers(String team) {
        Map<Long, String> given = new HashMap<>();
        em.createQuery(
                        "select team, unitIds from ResourceRequest where stage = :stage and unitIds <> '' and team <> :team",
                        Object[].class)
                .setParameter("stage", ResourceRequest.Stage.PLANNED)
                .setParameter("team", team)
                .getResultList()
                .forEach(row -> Stream.of(((String) row[1]).split(" "))
                        .forEach(id -> given.put(Long.valueOf(id), (String) row[0])));
        return given;
    }
}
