package org.greenline.review.statistics;

import static org.greenline.kernel.Roles.ADMIN;
import static org.greenline.kernel.Roles.APPROVER;
import static org.greenline.kernel.Roles.STAFF;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.greenline.access.Caller;
import org.greenline.access.audit.Facts;
import org.greenline.access.edits.AsShown;
import org.greenline.continuity.Stamps;
import org.greenline.guidelines.ManualHistory;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.BadInput;
import org.greenline.review.Period;
import org.greenline.schema.continuity.Stamp.Subject;
import org.greenline.schema.review.ProcessingTarget;

/** The service that gives a period's statistics. */
@Stateless
@RolesAllowed({STAFF, APPROVER})
public class StatisticsDesk {
    static final int USUAL_TARGET = 60;
    private static final int LONGEST_TARGET = 3600;

    @PersistenceContext
    EntityManager em;

    @Inject
    Timelines timelines;

    @Inject
    OverrideCounts overrides;

    @Inject
    ManualShelf shelf;

    @Inject
    Caller caller;

    @Inject
    Clock clock;

    @Inject
    Stamps stamps;

    public Statistics of(Period period) {
        List<Timeline> incidents = timelines.in(period);
        StatisticsCalculator calculator = new StatisticsCalculator(incidents, clock.getZone());
        ManualHistory manual = shelf.history();
        return new Statistics(
                incidents.size(),
                (int) incidents.stream().filter(Timeline::sample).count(),
                calculator.byType(),
                calculator.byHour(),
                calculator.processing(period, target()),
                calculator.reports(manual),
                overrides.in(period, manual));
    }

    @RolesAllowed({SUPERVISOR, ADMIN})
    public void setTarget(String typedSeconds) {
        int seconds = typedSeconds.strip().matches("\\d{1,4}") ? Integer.parseInt(typedSeconds.strip()) : 0;
        if (seconds < 1 || seconds > LONGEST_TARGET) {
            throw new BadInput("target", "The target is a whole number of seconds, from 1 to 3,600.");
        }
        stamps.hold(Subject.TARGET);
        em.persist(new ProcessingTarget(seconds, caller.name(), clock.instant()));
    }

    /** For a form: refused if the target is no longer the one that it showed. */
    @RolesAllowed({SUPERVISOR, ADMIN})
    public void setTarget(int shownSeconds, String typedSeconds) {
        stamps.hold(Subject.TARGET);
        asShown(shownSeconds).requireStill(asShown(target()));
        setTarget(typedSeconds);
    }

    private static AsShown<Integer> asShown(int seconds) {
        return new AsShown<>(seconds, new Facts("The target").with("Seconds", seconds));
    }

    private int target() {
        return em
                .createQuery("select t.seconds from ProcessingTarget t order by t.id desc", Integer.class)
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst()
                .orElse(USUAL_TARGET);
    }
}
