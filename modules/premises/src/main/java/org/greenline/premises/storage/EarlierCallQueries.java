package org.greenline.premises.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.greenline.incidents.SceneMapper;
import org.greenline.kernel.Position;
import org.greenline.premises.EarlierCall;
import org.greenline.premises.matching.Likeness;
import org.greenline.premises.matching.Premises;
import org.greenline.premises.matching.Premises.House;
import org.greenline.premises.matching.PremisesReader;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.Incident;

/** Finds past incidents at a premises. Each query takes likely rows from one index, and {@link Premises} then decides. */
@ApplicationScoped
public class EarlierCallQueries {
    private static final int SHOWN = 5;
    private static final int CANDIDATES = 100;

    /** A little more than {@link Premises#SAME_POINT_MILES}. */
    private static final double DEGREES = 0.0003;

    /** A town has too many calls to look through them all. */
    private static final Duration IN_A_TOWN = Duration.ofDays(366);

    @PersistenceContext
    EntityManager em;

    @Inject
    PremiseNoteStore store;

    @Inject
    Clock clock;

    /** The latest few with numbers below the one given, newest first. */
    public List<EarlierCall> at(Location location, long before) {
        PremisesReader reader = store.reader();
        Premises here = reader.read(location);
        return candidates(location, here).stream()
                .flatMap(query -> query.setParameter("before", before).getResultList().stream())
                .distinct()
                .sorted(Comparator.comparing(Incident::openedAt).reversed())
                .flatMap(it -> call(it, here.likenessTo(reader.read(SceneMapper.location(it.scene())))))
                .limit(SHOWN)
                .toList();
    }

    private List<TypedQuery<Incident>> candidates(Location location, Premises here) {
        List<TypedQuery<Incident>> queries = new ArrayList<>();
        House house = here.house();
        Position point = here.point();
        if (here.landmark() != null) {
            queries.add(where("i.scene.place = :place").setParameter("place", here.landmark()));
        }
        if (point != null) {
            queries.add(where("i.scene.lat between :south and :north and i.scene.lon between :west and :east")
                    .setParameter("south", point.lat() - DEGREES)
                    .setParameter("north", point.lat() + DEGREES)
                    .setParameter("west", point.lon() - DEGREES)
                    .setParameter("east", point.lon() + DEGREES));
        }
        if (house != null) {
            String digits = house.number().replaceFirst("\\D.*", "");
            // A range, since PostgreSQL uses an ordinary index for "like" only in the C locale.
            queries.add(
                    where("i.scene.locationText between :first and :last and lower(i.scene.locationText) like :like")
                            .setParameter("first", digits)
                            .setParameter("last", digits + "zzzz")
                            .setParameter("like", like(house, digits)));
            if (location.approximate()) {
                // For an address that follows other words, as in "Corner store, 12 Oak St".
                queries.add(where(
                                "i.scene.place = :place and i.openedAt > :since and lower(i.scene.locationText) like :like")
                        .setParameter("place", location.place())
                        .setParameter("since", clock.instant().minus(IN_A_TOWN))
                        .setParameter("like", "% " + like(house, digits)));
            }
        }
        return queries;
    }

    /** The number, and a letter of the street that survives abbreviation: First may be 1st, but both have "st". */
    private static String like(House house, String digits) {
        String word = house.street().substring(house.street().lastIndexOf(' ') + 1);
        String letter = word.matches("\\d+(?:st|nd|rd|th)") ? word.substring(word.length() - 2) : word.substring(0, 1);
        return digits + (digits.equals(house.number()) ? " %" : "%") + (letter.matches("[aeioun]") ? "" : letter + "%");
    }

    private TypedQuery<Incident> where(String condition) {
        return em.createQuery(
                        "select i from Incident i where " + condition
                                + " and i.id < :before and i.mergedInto is null order by i.openedAt desc",
                        Incident.class)
                .setMaxResults(CANDIDATES);
    }

    private static Stream<EarlierCall> call(Incident it, Likeness likeness) {
        return likeness == Likeness.DIFFERENT
                ? Stream.empty()
                : Stream.of(new EarlierCall(
                        it.id(),
                        it.openedAt(),
                        it.type(),
                        it.typeName(),
                        it.scene().locationText(),
                        it.closedAt() == null,
                        it.disposition(),
                        it.sample(),
                        likeness == Likeness.LIKELY));
    }
}
