package org.greenline.incidents;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.greenline.access.Caller;
import org.greenline.continuity.TransactionNotes;
import org.greenline.eventtypes.FireSeason;
import org.greenline.eventtypes.Surroundings;
import org.greenline.guidelines.Cited;
import org.greenline.guidelines.Manual;
import org.greenline.incidents.nearby.Vicinity;
import org.greenline.kernel.Citation;
import org.greenline.kernel.NotFound;
import org.greenline.schema.database.Includes;
import org.greenline.schema.incidents.Incident;
import org.greenline.schema.incidents.IncidentTask;
import org.greenline.schema.incidents.LogKind;
import org.jspecify.annotations.Nullable;

/** What the manual asks of the centre on an incident, beyond sending units. */
@ApplicationScoped
public class Tasks {

    private record Raised(List<IncidentTask> tasks) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    TransactionNotes notes;

    @Inject
    FireSeason fireSeason;

    @Inject
    IncidentFiles files;

    @Inject
    IncidentLog log;

    @Inject
    Clock clock;

    @Inject
    Caller caller;

    /** Raises what is due now and was not raised before. Run whenever the type, the place or the calls change. */
    void raiseDue(Manual manual, Incident incident) {
        boolean inSeason = fireSeason.declared();
        Surroundings surroundings = Surroundings.of(manual);
        List<Cited<String>> due = new ArrayList<>(
                surroundings.tasks(incident.type(), inSeason, incident.scene().sra()));
        if (surroundings.repeatedReports(incident.type(), inSeason).isPresent()) {
            new Vicinity(manual, Scenes.location(incident.scene()), files.openForComparison(manual))
                    .repeatedReports(incident.type(), inSeason, clock.instant(), 0)
                    .ifPresent(it -> due.add(new Cited<>(repeated(it.becomes().text()), it.citation())));
        }
        if (due.isEmpty()) {
            return;
        }
        List<String> raised =
                all(incident.id()).stream().map(IncidentTask::wording).toList();
        for (Cited<String> task : due) {
            if (!raised.contains(task.rule())) {
                raise(incident.id(), "", task.rule(), task.citation());
                log.add(incident.id(), LogKind.TASK, "To do: " + task.rule(), task.citation());
            }
        }
    }

    /** Not logged here: the act that calls for the task is, and so is ticking it off. */
    public void raise(long incident, String topic, String wording, @Nullable Citation citation) {
        IncidentTask task = new IncidentTask(incident, topic, wording, citation);
        em.persist(task);
        raised().add(task);
    }

    /** Those that this transaction has raised. */
    List<IncidentTask> raised() {
        return notes.get(Raised.class, () -> new Raised(new ArrayList<>())).tasks();
    }

    /** Takes tasks off the board that a newer one has made wrong. */
    public void withdraw(long incident, String topic) {
        for (IncidentTask task : all(incident)) {
            if (!task.done() && task.topic().equals(topic)) {
                task.tickOff(clock.instant(), "");
                log.add(incident, LogKind.TASK, "Replaced before it was done: " + task.wording(), task.citation());
            }
        }
    }

    /** A change of type settles the task that asked for it. */
    void typeChanged(Incident incident) {
        String wording = repeated(incident.type().text());
        all(incident.id()).stream()
                .filter(task -> task.wording().equals(wording))
                .forEach(this::tickOff);
    }

    public void tickOff(long incident, long id) {
        tickOff(all(incident).stream()
                .filter(task -> task.id() == id)
                .findFirst()
                .orElseThrow(() -> new NotFound("Incident #" + incident + " has no task " + id + ".")));
    }

    Map<Long, List<IncidentTask>> outstanding(Collection<Long> incidents) {
        return em
                .createQuery(
                        "select t from IncidentTask t where includes(:ids, t.incidentId) and t.doneAt is null order by t.id",
                        IncidentTask.class)
                .setParameter("ids", Includes.ids(incidents))
                .getResultList()
                .stream()
                .collect(groupingBy(IncidentTask::incidentId));
    }

    List<IncidentTask> outstanding(long incident) {
        return outstanding(List.of(incident)).getOrDefault(incident, List.of());
    }

    void tickOff(IncidentTask task) {
        if (!task.done()) {
            task.tickOff(clock.instant(), caller.name());
            log.add(task.incidentId(), LogKind.TASK, "Done: " + task.wording(), task.citation());
        }
    }

    private List<IncidentTask> all(long incident) {
        return em.createQuery("select t from IncidentTask t where t.incidentId = :id", IncidentTask.class)
                .setParameter("id", incident)
                .getResultList();
    }

    private static String repeated(String becomes) {
        return "Several callers have reported this. Change the type to " + becomes + " and send the balance.";
    }
}
