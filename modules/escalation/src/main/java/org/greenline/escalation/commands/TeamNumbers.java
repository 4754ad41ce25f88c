package org.greenline.escalation.commands;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.stream.IntStream;
import org.greenline.escalation.rules.Teams;
import org.greenline.incidents.commands.IdLookup;

/** The next free number of the block that teams are numbered from. */
@ApplicationScoped
class TeamNumbers implements IdLookup.Part {

    @PersistenceContext
    EntityManager em;

    /** Goes round the block, so that a number is not heard again soon. The area's code comes with it. */
    String next(Teams rules) {
        long formed = em.createQuery("select count(*) from ResourceRequest where team <> ''", Long.class)
                .getSingleResult();
        List<String> inUse = em.createQuery(
                        "select r.team from ResourceRequest r, Incident i where i.id = r.incidentId and i.closedAt is null and r.team <> ''",
                        String.class)
                .getResultList();
        int size = rules.lastNumber() - rules.firstNumber() + 1;
        return IntStream.rangeClosed(1, size)
                .mapToObj(step -> rules.area() + (rules.firstNumber() + (formed + step) % size))
                .filter(number -> inUse.stream().noneMatch(team -> team.matches(number + "\\D+")))
                .findFirst()
                // A block that has run out must not hold a team back.
                .orElse(rules.area() + "X" + (formed + 1));
    }
}
