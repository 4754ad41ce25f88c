package org.greenline.mutualaid;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.ManualShelf;
import org.greenline.incidents.attention.AlarmSource;
import org.greenline.incidents.attention.Overdue;
import org.greenline.incidents.attention.TimerLimit;
import org.greenline.incidents.board.IncidentModel;
import org.greenline.incidents.priorities.Priorities;
import org.greenline.mutualaid.commands.OrderProgress;
import org.greenline.resources.UnitView;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.mutualaid.AidOrder;
import org.greenline.schema.mutualaid.AidOrderPart;
import org.jspecify.annotations.Nullable;

/** Reads the orders that are open, for the consoles' timers and the change of shift. Has no role check. */
@ApplicationScoped
public class OutstandingOrders implements AlarmSource {
    @PersistenceContext
    EntityManager em;

    @Inject
    ManualShelf shelf;

    @Inject
    Clock clock;

    /** Oldest first. */
    public List<OrderView> all() {
        return open().stream()
                .map(order -> view(order, em.find(Incident.class, order.incidentId())))
                .toList();
    }

    @Override
    public List<Overdue> timers(Manual manual, List<IncidentModel> incidents, Map<Long, UnitView> fleet) {
        return open().stream()
                .flatMap(order -> incidents.stream()
                        .map(IncidentModel::bare)
                        .filter(it -> it.id() == order.incidentId())
                        .flatMap(
                                it -> timer(
                                        progress(order),
                                        limit(manual, it.priority()),
                                        it.sample(),
                                        ZonedDateTime.now(clock))
                                        .stream()))
                .toList();
    }

    OrderView view(AidOrder order, Incident incident) {
        Manual manual = shelf.inForce();
        Cited<TimerLimit> limit = limit(manual, Priorities.of(manual).of(incident));
        return OrderView.of(progress(order), limit == null ? null : limit.rule().length(), ZonedDateTime.now(clock));
    }

    static Optional<Overdue> timer(
            OrderProgress order, @Nullable Cited<TimerLimit> limit, boolean sample, ZonedDateTime now) {
        OrderView it = OrderView.of(order, limit == null ? null : limit.rule().length(), now);
        String line = "#" + it.incident() + " order " + it.number();
        return Optional.ofNullable(it.dueAt())
                .map(due -> new Overdue(
                        it.incident(),
                        Overdue.Alarm.AID_ORDER,
                        List.of(),
                        due,
                        it.inWords(),
                        limit == null || due.equals(it.expectedAt()) ? null : limit.citation(),
                        sample,
                        List.of(
                                new Overdue.Remedy("Chased", line + " ok"),
                                new Overdue.Remedy("Filled", line + " filled"))));
    }

    private static @Nullable Cited<TimerLimit> limit(Manual manual, int priority) {
        return TimerLimit.of(manual, TimerLimit.Timed.UNANSWERED_ORDER, priority)
                .orElse(null);
    }

    private OrderProgress progress(AidOrder order) {
        return OrderProgress.of(
                order,
                em.createQuery("from AidOrderPart where incidentId = :incident order by id", AidOrderPart.class)
                        .setParameter("incident", order.incidentId())
                        .getResultList());
    }

    private List<AidOrder> open() {
        return em.createQuery("from AidOrder where stage = :open order by id", AidOrder.class)
                .setParameter("open", AidOrder.Stage.OPEN)
                .getResultList();
    }
}
