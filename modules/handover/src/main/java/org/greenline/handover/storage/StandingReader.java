package org.greenline.handover.storage;

import static java.util.Comparator.comparing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.greenline.allcall.AllCallSummaries;
import org.greenline.casualties.CasualtyView;
import org.greenline.casualties.HospitalView;
import org.greenline.escalation.OutstandingRequests;
import org.greenline.handover.HandoverView;
import org.greenline.handover.ShiftState;
import org.greenline.handover.StandingIncident;
import org.greenline.incidents.Board;
import org.greenline.incidents.BoardReader;
import org.greenline.incidents.IncidentQueries;
import org.greenline.incidents.IncidentState;
import org.greenline.incidents.attention.Attention;
import org.greenline.incidents.commands.Applier;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.Snapshot;
import org.greenline.mutualaid.OutstandingOrders;
import org.greenline.schema.casualties.TriageCount;
import org.greenline.schema.handover.ShiftHandover;
import org.greenline.schema.resources.UnitStatus;

/** Gathers what stands from the modules that hold it. Has no role check. */
@ApplicationScoped
public class StandingReader implements IdLookup.Part {
    @PersistenceContext
    EntityManager em;

    @Inject
    BoardReader board;

    @Inject
    OutstandingRequests outstanding;

    @Inject
    AllCallSummaries allCalls;

    @Inject
    CentreLogQueries log;

    @Inject
    IncidentQueries queries;

    @Inject
    OutstandingOrders orders;

    @Inject
    Applier applier;

    /** With the centre log's entries after the time given. */
    public ShiftState standing(Instant loggedSince) {
        Board.Picture picture = board.whole();
        List<StandingIncident> incidents = picture.incidents().stream()
                .map(StandingIncident::of)
                .sorted(comparing((StandingIncident it) -> it.state() == IncidentState.FINISHED)
                        .thenComparing(it -> it.state() != IncidentState.WAITING)
                        .thenComparingInt(StandingIncident::priority)
                        .thenComparingInt(it -> -it.alarmLevel())
                        .thenComparingLong(StandingIncident::id))
                .toList();
        Attention attention = board.attention();
        return new ShiftState(
                incidents.stream()
                        .filter(it -> it.state() != IncidentState.HELD)
                        .toList(),
                incidents.stream()
                        .filter(it -> it.state() == IncidentState.HELD)
                        .toList(),
                outstanding.requests(),
                allCalls.standing(),
                outstanding.law(),
                picture.units().stream()
                        .filter(unit -> unit.status() == UnitStatus.OUT_OF_SERVICE)
                        .map(ShiftState.UnitOut::of)
                        .toList(),
                attention.emergencies(),
                attention.overdue(),
                concerns(incidents),
                log.entriesSince(loggedSince).stream()
                        .filter(it -> !it.struck())
                        .toList());
    }

    private List<ShiftState.Concern> concerns(List<StandingIncident> open) {
        Snapshot now = applier.snapshot();
        List<ShiftState.Concern> all = new ArrayList<>();
        queries.rowsOn(open.stream().map(StandingIncident::id).toList(), TriageCount.class).stream()
                .map(TriageCount::incidentId)
                .distinct()
                .forEach(id -> {
                    CasualtyView patients = CasualtyView.of(now, id);
                    if (patients.onScene() + patients.unsettled() > 0) {
                        all.add(new ShiftState.Concern(
                                id, (patients.summary() + " " + patients.warning()).strip(), "patients"));
                    }
                });
        HospitalView.all(now).stream()
                .filter(it -> !it.warning().isEmpty())
                .forEach(it -> all.add(new ShiftState.Concern(
                        null, it.warning(), it.name() + (it.diverting() ? " diverting" : " full"))));
        orders.all().forEach(it -> all.add(new ShiftState.Concern(it.incident(), it.inWords(), "order " + it.id())));
        return all;
    }

    /** Newest first. */
    public List<HandoverView> handovers(int most) {
        return em
                .createQuery("from ShiftHandover order by id desc", ShiftHandover.class)
                .setMaxResults(most)
                .getResultList()
                .stream()
                .map(HandoverView::of)
                .toList();
    }

    /**
     * Where the centre log starts for one person: at their own last handover, since another's does not mean that they have
     * read it. It goes back no further than a day or the last handover, whichever is longer.
     */
    public Instant unreadSince(String who, Instant now) {
        Instant last = handovers(1).stream().map(HandoverView::at).findFirst().orElse(Instant.EPOCH);
        Instant dayAgo = now.minus(Duration.ofDays(1));
        if (last.isBefore(dayAgo)) {
            return last;
        }
        Instant own = em.createQuery(
                        "select max(acknowledgedAt) from ShiftHandover where acknowledgedBy = :who", Instant.class)
                .setParameter("who", who)
                .getSingleResult();
        return own == null || own.isBefore(dayAgo) ? dayAgo : own;
    }
}
