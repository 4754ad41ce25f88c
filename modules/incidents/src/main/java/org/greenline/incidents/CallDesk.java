package org.greenline.incidents;

import static org.greenline.kernel.Roles.DISPATCHER;
import static org.greenline.kernel.Roles.SUPERVISOR;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.greenline.access.Caller;
import org.greenline.eventtypes.EventCatalogue;
import org.greenline.eventtypes.EventType;
import org.greenline.guidelines.ManualShelf;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Typed;
import org.greenline.resources.Gazetteer;
import org.greenline.resources.Location;
import org.greenline.schema.incidents.IncidentCall;
import org.jspecify.annotations.Nullable;

/**
 * Where calls are taken. A submission is a key that the client makes up for one call: however often it is sent, and
 * even at the same instant, the call is recorded once.
 */
@Stateless
@RolesAllowed({DISPATCHER, SUPERVISOR})
public class CallDesk {

    private static final int SUGGESTIONS = 8;

    @Inject
    ManualShelf shelf;

    @Inject
    Gazetteer gazetteer;

    @Inject
    Triage triage;

    @Inject
    Intake intake;

    @Inject
    IncidentFiles files;

    @Inject
    Pictures pictures;

    @Inject
    Caller caller;

    public Assessment assess(Call call) {
        return triage.assess(shelf.inForce(), call);
    }

    public List<Location> placesLike(String typed) {
        return gazetteer.suggest(typed, SUGGESTIONS);
    }

    public List<EventType> typesLike(String typed) {
        return EventCatalogue.of(shelf.inForce()).search(typed).stream()
                .filter(type -> !type.unused())
                .limit(SUGGESTIONS)
                .toList();
    }

    /** Opens an incident, dispatches to it, and returns its number. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public long take(Call call, Turnout turnout, @Nullable String submission) {
        return once(
                call,
                submission,
                key -> intake.open(call, turnout, key).incident().id());
    }

    /** As {@link #take}, with no submission key, and gives the incident as it then stands. */
    public IncidentView open(Call call, Turnout turnout) {
        return pictures.of(intake.open(call, turnout, null));
    }

    /** Adds the call to an incident that it duplicates. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public long addTo(long incident, Call call, @Nullable String submission) {
        return once(call, submission, key -> intake.addTo(incident, call, key));
    }

    /** Runs outside the intake's transaction, so that it can still answer when a twin submission has won. */
    private long once(Call call, @Nullable String submission, Function<@Nullable String, Long> record) {
        String typed = Typed.line("submission", "The submission key", submission, 255);
        if (typed.isEmpty()) {
            return record.apply(null);
        }
        String key = caller.name() + " " + typed;
        try {
            return earlier(call, key).orElseGet(() -> record.apply(key));
        } catch (PersistenceException e) {
            return earlier(call, key).orElseThrow(() -> e);
        }
    }

    private Optional<Long> earlier(Call call, String key) {
        Optional<IncidentCall> earlier = files.submittedAs(key);
        earlier.ifPresent(first -> {
            String location = call.whereabouts().locate(gazetteer).text();
            if (!first.narrative().equals(call.narrative())
                    || !first.locationText().equals(location)) {
                throw new Conflict("This call already went through as incident #" + first.incidentId()
                        + ", without your last changes. Add them to it, or dispatch again for a separate incident.");
            }
        });
        return earlier.map(IncidentCall::incidentId);
    }
}
